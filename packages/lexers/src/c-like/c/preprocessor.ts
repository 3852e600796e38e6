import { Char } from "../../shared/char.ts";
import { BLANK, charSet, DIGIT, IN_LINE, LINE_BREAK, WORD } from "../../shared/char-set.ts";
import { COMMENT, kind, PARAMETER, PUNCTUATION, STRING } from "../../shared/kinds.ts";
import { escapeEnd, lineEnd, skip } from "../../shared/readers.ts";
import { WordTable } from "../../shared/words.ts";
import { flatCommentEnd } from "../comments.ts";
import { LOWER, startsLine } from "../context.ts";
import { numberEnd } from "../numbers.ts";
import { apply, skipBlanks } from "../rules.ts";
import type { Scan } from "../scan.ts";

const MACRO = kind("macro", "property");
const HASH = kind("directive-hash", "keyword");
const DIRECTIVE = kind("directive", "keyword");
const MACRO_NAME = kind("macro-name", "constant");
const FUNCTION_MACRO_NAME = kind("macro-name", "function");
const PRAGMA = kind("attr-name");
const EXPRESSION = kind("expression");

const BEFORE_PARAMETER = charSet("(,");
const QUOTE = charSet(`"'`);

/** Readers of what follows a directive's name. The rest of its line is code. */
const ARGUMENTS = new WordTable<(scan: Scan) => void>([
  ["include include_next import embed", readHeaderName],
  ["define ifdef ifndef elifdef elifndef undef", readMacroName],
  ["error warning", readMessage],
  ["pragma", readPragma],
]);

/** As C's own comments, which a backslash carries on to the next line. */
export function splicedCommentEnd(codes: Uint8Array, start: number): number {
  let end = flatCommentEnd(codes, start);
  if (end === start || codes[start + 1] !== Char.SLASH) return end;
  while (codes[end - 1] === Char.BACKSLASH && codes[end] !== Char.END) {
    const next = escapeEnd(codes, end - 1);
    end = lineEnd(codes, next);
  }
  return end;
}

export function readDirective(scan: Scan, afterHash: number): boolean {
  const { codes, cursor } = scan;
  const name = skip(codes, afterHash, BLANK);
  if (scan.clause === "directive" || !LOWER[codes[name]] || !startsLine(scan)) return false;
  const token = cursor.open(MACRO);
  cursor.take(HASH, afterHash);
  cursor.position = name;
  cursor.take(DIRECTIVE, scan.nameEnd(name));
  ARGUMENTS.get(codes, name, cursor.position)?.(scan);
  while (IN_LINE[codes[skip(codes, cursor.position, BLANK)]]) readPiece(scan);
  cursor.close(token);
  return true;
}

/** `<stdio.h>`. */
export function readHeaderName({ codes, cursor }: Scan): void {
  const start = skip(codes, cursor.position, BLANK);
  if (codes[start] !== Char.LESS_THAN) return;
  let end = start;
  while (IN_LINE[codes[end]] && codes[end - 1] !== Char.GREATER_THAN) end++;
  cursor.position = start;
  cursor.take(STRING, end);
}

function readMacroName(scan: Scan): void {
  const { codes, cursor } = scan;
  cursor.position = skip(codes, cursor.position, BLANK);
  const end = scan.nameEnd(cursor.position);
  if (end === cursor.position) return;
  const hasParameters = codes[end] === Char.OPEN_PAREN;
  cursor.take(hasParameters ? FUNCTION_MACRO_NAME : MACRO_NAME, end);
  while (hasParameters && BEFORE_PARAMETER[cursor.peek()]) {
    cursor.take(PUNCTUATION, cursor.position + 1);
    if (WORD[skipBlanks(scan)]) cursor.take(PARAMETER, scan.nameEnd(cursor.position));
  }
}

/** The rest of the line is prose, unless it is quoted. */
function readMessage({ codes, cursor }: Scan): void {
  if (QUOTE[codes[skip(codes, cursor.position, BLANK)]]) return;
  while (IN_LINE[cursor.peek()] && !cursor.at("//") && !cursor.at("/*")) cursor.position++;
}

function readPragma(scan: Scan): void {
  const { codes, cursor } = scan;
  const start = skip(codes, cursor.position, BLANK);
  if (!WORD[codes[start]]) return;
  cursor.position = start;
  cursor.take(PRAGMA, scan.nameEnd(start));
  if (cursor.at("mark ", start) || cursor.at("region ", start)) readMessage(scan);
}

/** A literal, a comment, `##`, a line's continuation, or the code up to the next of those. */
function readPiece(scan: Scan): void {
  const { codes, cursor } = scan;
  const start = skip(codes, cursor.position, BLANK);
  const end = codeEnd(scan, start);
  cursor.position = start;
  if (end > start) scan.bounded(EXPRESSION, end, "directive");
  else if (codes[start] === Char.BACKSLASH) {
    cursor.take(PUNCTUATION, start + 1);
    cursor.position = escapeEnd(codes, start);
  } else if (codes[start] === Char.HASH) cursor.take(PUNCTUATION, start + 2);
  else if (codes[start] === Char.SLASH) cursor.take(COMMENT, splicedCommentEnd(codes, start));
  else readLiteral(scan, start);
}

function readLiteral(scan: Scan, start: number): void {
  const { codes, cursor, tables } = scan;
  const isBare = QUOTE[codes[start]] !== 0;
  const end = isBare ? start + 1 : scan.nameEnd(start);
  const rule = isBare ? tables.readers[codes[start]] : tables.words.get(codes, start, end);
  if (!rule || !apply(rule, scan, end)) cursor.position = end;
}

/** Moves the cursor as it looks. */
function codeEnd(scan: Scan, from: number): number {
  const { codes, cursor, tables } = scan;
  for (let position = from; ; ) {
    const code = codes[position];
    if (!IN_LINE[code] || QUOTE[code]) return position;
    const next = codes[position + 1];
    if (DIGIT[code]) {
      cursor.position = position;
      position = numberEnd(cursor, tables);
    } else if (WORD[code]) {
      const end = scan.nameEnd(position);
      if (QUOTE[codes[end]]) return position;
      position = end;
    } else if (code === Char.SLASH && (next === code || next === Char.STAR)) return position;
    else if (code === Char.BACKSLASH ? LINE_BREAK[next] : code === Char.HASH && next === code) return position;
    else position++;
  }
}
