// A type in C# is one token, such as `List<int>[]?`, with its keywords and punctuation within it.
import { Char } from "../../shared/char.ts";
import { BEYOND_ASCII, BLANK, charSet, DIGITS, LETTERS, WORD, WORD_START } from "../../shared/char-set.ts";
import { KEYWORD, type Kind, kind, PUNCTUATION } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { WordTable } from "../../shared/words.ts";
import { runEnd } from "../literals.ts";
import { typeArgumentsEnd } from "../rules.ts";
import type { Scan } from "../scan.ts";
import type { Reader } from "../syntax.ts";

export const CONSTRUCTOR = kind("constructor-invocation", "class-name");
export const TYPE_KEYWORDS =
  "bool byte char decimal double float int long object sbyte short string uint ulong ushort void";
export const CONTEXTUAL_TYPES = "var dynamic nint nuint";

const KEYWORDS_IN_TYPE = new WordTable([[`${TYPE_KEYWORDS} ${CONTEXTUAL_TYPES} in out`, true]]);
const IN_ARGUMENTS = charSet(`${LETTERS}${DIGITS}${BEYOND_ASCII}_ \t\r\n,.:?()[]`);
const TYPE_PUNCTUATION = charSet("<>()?,.:[]");

export function argumentsEnd(codes: Uint8Array, from: number): number {
  return typeArgumentsEnd(codes, from, IN_ARGUMENTS);
}

/** The end of what would be a type from `start`, if a type stands there. */
export function typeEnd(scan: Scan, start: number): number {
  const { codes } = scan;
  let end = argumentsEnd(codes, scan.nameEnd(start));
  while (codes[end] === Char.DOT && WORD_START[codes[end + 1]]) end = argumentsEnd(codes, scan.nameEnd(end + 1));
  for (;;) {
    if (codes[end] === Char.QUESTION && codes[end + 1] !== Char.DOT && codes[end + 1] !== Char.QUESTION) end++;
    if (codes[end] !== Char.OPEN_BRACKET) return end;
    const closer = runEnd(codes, end + 1, Char.COMMA);
    if (codes[closer] !== Char.CLOSE_BRACKET) return end;
    end = closer + 1;
  }
}

export function takeType(scan: Scan, typeKind: Kind, end: number): true {
  const { codes, cursor } = scan;
  const { tokens } = cursor;
  const token = cursor.open(typeKind);
  for (let position = cursor.position; position < end; ) {
    const start = position++;
    if (TYPE_PUNCTUATION[codes[start]]) tokens.add(PUNCTUATION, start, position);
    else if (WORD[codes[start]]) {
      position = skip(codes, position, WORD);
      if (KEYWORDS_IN_TYPE.get(codes, start, position)) tokens.add(KEYWORD, start, position);
    }
  }
  cursor.position = end;
  cursor.close(token);
  return true;
}

/** Whether a word begins at `start` that is a name or one of the types that are keywords. */
export function isTypeStart(scan: Scan, start: number): boolean {
  const { codes, tables } = scan;
  if (!WORD_START[codes[start]]) return false;
  const end = scan.nameEnd(start);
  return !tables.words.get(codes, start, end) || KEYWORDS_IN_TYPE.get(codes, start, end) === true;
}

/** A keyword that a type may follow. */
export function typeAfter(typeKind: Kind): Reader {
  return (scan, keywordEnd) => {
    const { codes, cursor } = scan;
    cursor.take(KEYWORD, keywordEnd);
    const start = skip(codes, keywordEnd, BLANK);
    if (!isTypeStart(scan, start)) return true;
    cursor.position = start;
    return takeType(scan, typeKind, typeEnd(scan, start));
  };
}
