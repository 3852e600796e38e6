// Authors paste a query's result below it. Its words are no keywords, and its apostrophes open nothing.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, DIGIT, DIGITS, IN_LINE, WHITE_SPACE, WORD } from "../shared/char-set.ts";
import { COMMENT, NUMBER } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { nextLine } from "../yaml/lines.ts";
import type { Script } from "./script.ts";

const IN_NUMBER = charSet(`${DIGITS}.:+-`);
const DASHES = charSet("- ");
const IN_NAME = allBut(" \t\n\r;");
const IN_RULE = charSet("-+| ");

/** Between two statements: reads a table of results, if one begins on the next line. */
export function skipResults({ cursor, codes }: Script): void {
  if (cursor.position > cursor.start && IN_LINE[codes[skip(codes, cursor.position, BLANK)]]) return;
  const first = skip(codes, cursor.position, WHITE_SPACE);
  const isTable = cursor.at("-[ RECORD ", first) || cursor.at("+--", first) || cursor.text[first] === "┌";
  if (codes[first] === Char.END || !(isTable || isHead(codes, first))) return;
  // A table ends at an empty line, or at its count of rows.
  for (let line = first; IN_LINE[codes[line]]; ) {
    cursor.position = line;
    readRow(cursor, lineEnd(codes, line));
    if (cursor.peek() === Char.END || codes[line] === Char.OPEN_PAREN) return;
    line = skip(codes, nextLine(codes, cursor.position), BLANK);
  }
}

/** Rules are faint and numbers stand out, as in any table. */
function readRow(cursor: Cursor, end: number): void {
  const { codes } = cursor;
  if (skip(codes, cursor.position, IN_RULE) === end) cursor.take(COMMENT, end);
  while (cursor.position < end) {
    const start = cursor.position;
    const wordEnd = Math.max(skip(codes, start, WORD), start + 1);
    if (DIGIT[codes[start]] && skip(codes, start, DIGIT) === wordEnd)
      cursor.take(NUMBER, skip(codes, start, IN_NUMBER));
    else cursor.position = wordEnd;
  }
}

/** Whether a line has a rule under it, as psql draws one. A rule of dashes alone is also a comment. */
function isHead(codes: Uint8Array, first: number): boolean {
  const end = lineEnd(codes, first);
  if (codes[first] === Char.MINUS || codes[end] === Char.END) return false;
  const rule = nextLine(codes, end);
  if (codes[rule] !== Char.MINUS) return false;
  const ruleEnd = skip(codes, rule, IN_RULE);
  if (IN_LINE[codes[ruleEnd]] || ruleEnd - rule < 3) return false;
  const hasColumns = skip(codes, rule, DASHES) < ruleEnd;
  const isOneName = codes[first - 1] === Char.SPACE && skip(codes, skip(codes, first, IN_NAME), BLANK) === end;
  return hasColumns || isOneName;
}
