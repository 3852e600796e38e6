// The text of a line: emphasis, code spans, links, tags and expressions.
import type { Cursor } from "@fenceline/tokenizer";
import { takeLexed } from "../markup/embedded.ts";
import { QUOTE, readEntity } from "../markup/tag-parts.ts";
import { Char } from "../shared/char.ts";
import { allBut, IN_LINE, WHITE_SPACE } from "../shared/char-set.ts";
import { type Kind, kind, OPERATOR, PUNCTUATION, STRING, VARIABLE } from "../shared/kinds.ts";
import { past, skip } from "../shared/readers.ts";
import { closingBracket, codeSpanEnd, emphasisCloser, mayOpen, NOT_FOUND } from "./closers.ts";
import { readAngle, URL } from "./html.ts";
import { runEnd } from "./lines.ts";
import type { Prose } from "./prose.ts";

const CODE_SNIPPET = kind("code-snippet", "code", "keyword");
const BOLD = kind("bold");
const ITALIC = kind("italic");
const STRIKE = kind("strike");
const CONTENT = kind("content");

const TEXT = allBut("\\`*_~![<&{\n\r");
export const IN_DESTINATION = allBut(" \t\n\r");
/** A longer run of signs is a drawing. */
const LONGEST_RUN = 3;

/** Reads to the end of the line, or of a later one that something on it reaches. */
export function readInlines(prose: Prose): void {
  const { cursor, codes, page } = prose;
  for (;;) {
    const start = skip(codes, cursor.position, TEXT);
    const code = codes[start];
    cursor.position = start;
    if (!IN_LINE[code]) return;
    if (code === Char.BACKSLASH) cursor.position += IN_LINE[codes[start + 1]] ? 2 : 1;
    else if (code === Char.BACKTICK) readCodeSpan(prose);
    else if (code === Char.AMPERSAND) readEntity(cursor);
    else if (code === Char.LESS_THAN) readAngle(prose);
    else if (code === Char.OPEN_BRACKET || code === Char.EXCLAMATION) readLink(prose);
    else if (code !== Char.OPEN_BRACE) readEmphasis(prose);
    else if (!page.syntax.readExpression(page)) cursor.position++;
  }
}

/** Reads the text up to `end`, which may span lines, as one token. */
export function takeInlines(prose: Prose, outer: Kind, end: number): void {
  takeLexed(prose.cursor, outer, end, (cursor) => {
    for (readInlines(prose); cursor.peek() !== Char.END; readInlines(prose)) cursor.position++;
  });
}

function readCodeSpan(prose: Prose): void {
  const { cursor, codes } = prose;
  const end = codeSpanEnd(prose, cursor.position);
  if (end === NOT_FOUND) cursor.position = runEnd(codes, cursor.position);
  else cursor.take(CODE_SNIPPET, end);
}

function readEmphasis(prose: Prose): void {
  const { cursor, codes } = prose;
  const start = cursor.position;
  const end = runEnd(codes, start);
  const isPossible = end - start <= LONGEST_RUN && mayOpen(prose, start, end);
  for (let width = Math.min(2, end - start); isPossible && width > 0; width--) {
    const closer = emphasisCloser(prose, start, width);
    if (closer === NOT_FOUND) continue;
    const token = cursor.open(codes[start] === Char.TILDE ? STRIKE : width === 2 ? BOLD : ITALIC);
    cursor.take(PUNCTUATION, start + width);
    takeInlines(prose, CONTENT, closer);
    cursor.take(PUNCTUATION, closer + width);
    cursor.close(token);
    return;
  }
  cursor.position = end;
}

/** `[text](url "title")` or `[text][name]`; with `!`, an image. */
function readLink(prose: Prose): void {
  const { cursor, codes } = prose;
  const opening = cursor.peek() === Char.EXCLAMATION ? cursor.position + 1 : cursor.position;
  const closing = codes[opening] === Char.OPEN_BRACKET ? closingBracket(prose, opening) : NOT_FOUND;
  const second = closing === NOT_FOUND ? Char.END : codes[closing + 1];
  const hasTarget = second === Char.OPEN_PAREN || second === Char.OPEN_BRACKET;
  const end = hasTarget ? closingBracket(prose, closing + 1) : NOT_FOUND;
  if (end === NOT_FOUND) {
    cursor.position++;
    return;
  }
  const token = cursor.open(URL);
  if (opening > cursor.position) cursor.take(OPERATOR, opening);
  cursor.position++;
  takeInlines(prose, CONTENT, closing);
  cursor.position = closing + 2;
  if (second === Char.OPEN_PAREN) cursor.within(end, readDestination);
  else if (end > cursor.position) cursor.take(VARIABLE, end);
  cursor.position = end + 1;
  cursor.close(token);
}

function readDestination(cursor: Cursor): void {
  const { codes } = cursor;
  cursor.position = skip(codes, cursor.position, WHITE_SPACE);
  if (cursor.peek() === Char.END) return;
  const isBracketed = cursor.peek() === Char.LESS_THAN;
  cursor.take(URL, isBracketed ? past(codes, cursor.position, ">") : skip(codes, cursor.position, IN_DESTINATION));
  cursor.position = skip(codes, cursor.position, WHITE_SPACE);
  if (QUOTE[cursor.peek()]) cursor.take(STRING, cursor.end);
}
