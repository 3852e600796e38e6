// The pieces from which a language's rules for words are made.
import { Char } from "../shared/char.ts";
import { BLANK, type CharSet, charSet, WHITE_SPACE, WORD_START } from "../shared/char-set.ts";
import { FUNCTION, KEYWORD, type Kind, NAMESPACE, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { isCalled } from "./context.ts";
import type { Scan } from "./scan.ts";
import type { Reader, Rule, Test } from "./syntax.ts";
import { Begins } from "./tables.ts";

/** Deeper than real types nest. It also bounds how often a search for `>` can pass over one character. */
const MAX_TYPE_DEPTH = 8;
const MAX_GROUP_LENGTH = 200;

export const OPENER = charSet("([{");
export const CLOSER = charSet(")]}");

/** Makes a token, as a reader's last step. */
export function take(scan: Scan, kind: Kind, end: number): true {
  scan.cursor.take(kind, end);
  return true;
}

/** Takes the next character if it is that one. */
export function takeSign(scan: Scan, code: number, kind = PUNCTUATION): boolean {
  return scan.cursor.peek() === code && take(scan, kind, scan.cursor.position + 1);
}

/** Moves past white space, and gives the character there. */
export function skipSpace({ codes, cursor }: Scan): number {
  cursor.position = skip(codes, cursor.position, WHITE_SPACE);
  return codes[cursor.position];
}

/** Moves past blanks, and gives the character there. */
export function skipBlanks({ codes, cursor }: Scan): number {
  cursor.position = skip(codes, cursor.position, BLANK);
  return codes[cursor.position];
}

export function apply(rule: Rule, scan: Scan, end: number): boolean {
  return typeof rule === "object" ? take(scan, rule, end) : rule(scan, end);
}

/** A word that is a keyword only in some places, and a name elsewhere. */
export function when(test: Test, rule: Rule = KEYWORD): Reader {
  return (scan, end) => test(scan, end) && apply(rule, scan, end);
}

export function firstOf(...readers: Reader[]): Reader {
  return (scan, end) => {
    for (let index = 0; index < readers.length; index++) if (readers[index](scan, end)) return true;
    return false;
  };
}

/** A keyword that tells what the name after it is. Another keyword is no such name, even one of only some places. */
export function naming(rule: Rule): Reader {
  return (scan, end) => {
    const { codes, cursor, tables } = scan;
    cursor.take(KEYWORD, end);
    scan.previous = end;
    if (tables.begins[skipSpace(scan)] === Begins.WORD) {
      const nameEnd = scan.nameEnd(cursor.position);
      if (!tables.words.get(codes, cursor.position, nameEnd) && apply(rule, scan, nameEnd)) return true;
    }
    cursor.position = end;
    return true;
  };
}

/** A keyword after which any word is a name, of that kind or plain. */
export function declaring(rule: Rule): Reader {
  return (scan, end) => {
    const { cursor } = scan;
    cursor.take(KEYWORD, end);
    scan.previous = end;
    if (!WORD_START[skipSpace(scan)] || !apply(rule, scan, scan.nameEnd(cursor.position))) cursor.position = end;
    return true;
  };
}

/** A keyword that begins a clause. */
export function beginning(clause: string): Reader {
  return (scan, end) => {
    scan.begin(clause);
    return take(scan, KEYWORD, end);
  };
}

export const call: Reader = when(isCalled, FUNCTION);

/** The end of `a.b.c`, from the end of its first name. */
export function dottedEnd(scan: Scan, firstEnd: number): number {
  const { codes } = scan;
  let end = firstEnd;
  while (codes[end] === Char.DOT && WORD_START[codes[end + 1]]) end = scan.nameEnd(end + 1);
  return end;
}

/** Makes punctuation of the separators up to `end`, and leaves the names between them plain. */
export function takeSeparators(
  { codes, cursor }: Scan,
  end: number,
  separator: string,
  separatorKind = PUNCTUATION,
): void {
  const first = separator.charCodeAt(0);
  for (let at = cursor.position; at < end; at++) {
    if (codes[at] !== first) continue;
    cursor.tokens.add(separatorKind, at, at + separator.length);
    at += separator.length - 1;
  }
  cursor.position = end;
}

/** One token for a whole path, with its separators as punctuation within it. */
export function takePath(scan: Scan, kind: Kind, end: number, separator = ".", separatorKind = PUNCTUATION): true {
  const token = scan.cursor.open(kind);
  takeSeparators(scan, end, separator, separatorKind);
  scan.cursor.close(token);
  return true;
}

export const namespacePath: Reader = (scan, end) => takePath(scan, NAMESPACE, dottedEnd(scan, end));

/** Reads the parentheses at the cursor, if there are any, and the code between them. */
export function takeGroup(scan: Scan, kind?: Kind, clause = ""): void {
  const { cursor } = scan;
  if (cursor.peek() !== Char.OPEN_PAREN) return;
  const token = kind && cursor.open(kind);
  scan.open();
  scan.nested(undefined, CLOSER, clause);
  if (cursor.peek() === Char.CLOSE_PAREN) scan.close();
  if (token !== undefined) cursor.close(token);
}

/** The end of `<…>` if it holds only what type arguments may, or else `from`. */
export function typeArgumentsEnd(codes: Uint8Array, from: number, allowed: CharSet): number {
  if (codes[from] !== Char.LESS_THAN) return from;
  for (let position = from, depth = 0; depth <= MAX_TYPE_DEPTH; position++) {
    const code = codes[position];
    if (code === Char.LESS_THAN) depth++;
    else if (code === Char.GREATER_THAN) {
      if (--depth === 0) return position + 1;
    } else if (!allowed[code]) break;
    else if (code === Char.AMPERSAND && codes[position + 1] === code && WHITE_SPACE[codes[position - 1]]) break;
  }
  return from;
}

/** The end of the brackets that open at `from`, if they close soon, or else `from`. */
export function groupEnd(codes: Uint8Array, from: number): number {
  let isQuoted = false;
  for (let position = from, depth = 0; position < from + MAX_GROUP_LENGTH && depth <= MAX_TYPE_DEPTH; position++) {
    const code = codes[position];
    if (code === Char.END) break;
    if (code === Char.DOUBLE_QUOTE) isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (OPENER[code]) depth++;
    else if (CLOSER[code] && --depth === 0) return position + 1;
  }
  return from;
}
