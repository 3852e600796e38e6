import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGITS, LETTERS } from "../shared/char-set.ts";
import { kind, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { endsLine, isFence, nextLine, runEnd } from "./lines.ts";

const CODE = kind("code");
const LANGUAGE = kind("code-language");
const PLAIN_BLOCK = kind("code-block");
export const QUOTE_MARKER = kind("blockquote", "punctuation");

const BEFORE_NAME = charSet(" \t{.");
const IN_NAME = charSet(`${LETTERS}${DIGITS}_#+-`);
const MYST_DIRECTIVES = ["code-block}", "code-cell}", "code}", "sourcecode}"];
/** A closer that is indented this much further than its opener is content. */
const CODE_INDENT = 4;

/** The end of up to `depth` quote markers, with the blanks before each. */
function quotesEnd(codes: Uint8Array, from: number, depth: number): number {
  let position = from;
  for (let count = 0; count < depth; count++) {
    const marker = skip(codes, position, BLANK);
    if (codes[marker] !== Char.GREATER_THAN) break;
    position = marker + 1;
  }
  return position;
}

function languageOf(cursor: Cursor, info: number): string {
  const { codes, text } = cursor;
  let start = skip(codes, info, BEFORE_NAME);
  // MyST names the language after its directive.
  const directive = MYST_DIRECTIVES.find((name) => cursor.at(name, start));
  if (directive) start = skip(codes, start + directive.length, BLANK);
  const name = text.slice(start, skip(codes, start, IN_NAME)).toLowerCase();
  // As in Prism, the class has no sign in it.
  return name.replace(/\b#/, "sharp").replace(/\b\+\+/, "pp");
}

function takeCode(cursor: Cursor, language: string, end: number, isColoured: boolean): void {
  if (end <= cursor.position) return;
  const token = cursor.open(language ? kind("code-block", `language-${language}`) : PLAIN_BLOCK);
  if (language && isColoured) cursor.embed(language, end);
  cursor.position = end;
  cursor.close(token);
}

/** Reads a fence from its opening run, which stands at a column within so many quotes. */
export function readFence(cursor: Cursor, column: number, quotes: number): void {
  const { codes, position: opening } = cursor;
  const info = runEnd(codes, opening);
  const infoEnd = lineEnd(codes, info);
  const language = languageOf(cursor, info);

  let end = infoEnd;
  let closing = -1;
  let holdsFence = false;
  while (codes[end] !== Char.END && closing < 0) {
    const line = nextLine(codes, end);
    const margin = quotesEnd(codes, line, quotes);
    if (quotes > 0 && margin === line) break;
    const first = skip(codes, margin, BLANK);
    const isCloser = codes[first] === codes[opening] && runEnd(codes, first) - first >= info - opening;
    if (isCloser && endsLine(codes, runEnd(codes, first)) && first - line < column + CODE_INDENT) closing = first;
    else {
      holdsFence ||= isFence(codes, first);
      end = lineEnd(codes, first);
    }
  }

  const token = cursor.open(CODE);
  cursor.take(PUNCTUATION, info);
  if (infoEnd > info) cursor.take(LANGUAGE, infoEnd);
  // Open fences within open fences would each be read to the end again.
  const isColoured = closing >= 0 || !holdsFence;
  while (cursor.position < end) {
    takeMargin(cursor, quotes);
    // Within a quote each line is on its own, as the markers are no part of the code.
    takeCode(cursor, language, quotes > 0 ? lineEnd(codes, cursor.position) : end, isColoured);
  }
  if (closing >= 0) {
    takeMargin(cursor, quotes);
    cursor.position = closing;
    cursor.take(PUNCTUATION, runEnd(codes, closing));
  }
  cursor.close(token);
}

/** Moves from the end of a line to the next line's code. */
function takeMargin(cursor: Cursor, quotes: number): void {
  const line = nextLine(cursor.codes, cursor.position);
  const end = quotesEnd(cursor.codes, line, quotes);
  cursor.position = end > line ? skip(cursor.codes, line, BLANK) : line;
  if (end > line) cursor.take(QUOTE_MARKER, end);
}
