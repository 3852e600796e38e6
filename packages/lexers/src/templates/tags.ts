// The tags of the template languages that YAML and SQL are written in: Helm's and GitHub Actions' `{{ }}`, Jinja's
// and dbt's `{% %}` and `{# #}`, and ERB's `<% %>`.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, charSet } from "../shared/char-set.ts";
import { COMMENT, type Kind, kind } from "../shared/kinds.ts";
import { past, skip } from "../shared/readers.ts";
import { readExpression } from "./expression.ts";

const TEMPLATE = kind("interpolation");
const DELIMITER = kind("interpolation-punctuation", "punctuation");

const BETWEEN_TAGS = allBut("{<$");
const IN_TAG = allBut("{}<>");
const TRIMMING = charSet("- \t\n\r");
const MODIFIER = charSet("-+=~");

/** Whether a stretch may hold a tag. Most have none, and the engine's own search is the quickest way to know. */
export function mayHoldTemplates({ text, position, end }: Cursor): boolean {
  const stretch = text.slice(position, end);
  return (stretch.includes("{") && /\{[{%#]/.test(stretch)) || stretch.includes("<%");
}

/** The sign just before the last character of the tag that opens here, or zero if none does. */
function closingSign(codes: Uint8Array, at: number): number {
  const second = codes[at] === Char.END ? Char.END : codes[at + 1];
  if (codes[at] === Char.LESS_THAN) return second === Char.PERCENT ? second : 0;
  if (codes[at] !== Char.OPEN_BRACE) return 0;
  if (second === Char.OPEN_BRACE) return Char.CLOSE_BRACE;
  return second === Char.PERCENT || second === Char.HASH ? second : 0;
}

function isGoComment(codes: Uint8Array, opening: number): boolean {
  const first = skip(codes, opening + 2, TRIMMING);
  return codes[opening + 1] === Char.OPEN_BRACE && codes[first] === Char.SLASH && codes[first + 1] === Char.STAR;
}

/** The end of the tag at a position, or zero if there is none or it is not closed before the next. */
export function templateEnd(codes: Uint8Array, at: number): number {
  const opening = codes[at] === Char.DOLLAR && codes[at + 1] === Char.OPEN_BRACE ? at + 1 : at;
  const sign = closingSign(codes, opening);
  // A shell's `${#a}` is no comment.
  if (sign === 0 || (sign === Char.HASH && codes[opening - 1] === Char.DOLLAR)) return 0;
  if (isGoComment(codes, opening)) return past(codes, past(codes, opening + 4, "*/"), "}}");
  const last = codes[opening] === Char.LESS_THAN ? Char.GREATER_THAN : Char.CLOSE_BRACE;
  for (let position = opening + 2; ; position++) {
    position = skip(codes, position, IN_TAG);
    const next = closingSign(codes, position);
    // A comment may hold other tags, and a statement may hold them in a string.
    if (codes[position] === Char.END || (next !== 0 && (sign === Char.CLOSE_BRACE || next === sign))) return 0;
    if (codes[position] === last && codes[position - 1] === sign && position > opening + 2) return position + 1;
  }
}

/** Reads a tag, if one stands at the position. */
export function readTemplate(cursor: Cursor): boolean {
  const { codes, position } = cursor;
  const end = templateEnd(codes, position);
  if (end === 0) return false;
  const opening = codes[position] === Char.DOLLAR ? position + 1 : position;
  const isRuby = codes[opening] === Char.LESS_THAN;
  if (codes[opening + (isRuby ? 2 : 1)] === Char.HASH || isGoComment(codes, opening)) {
    cursor.take(COMMENT, end);
    return true;
  }
  const first = opening + (MODIFIER[codes[opening + 2]] ? 3 : 2);
  const closer = end - (end - 3 >= first && MODIFIER[codes[end - 3]] ? 3 : 2);
  const token = cursor.open(TEMPLATE);
  cursor.take(DELIMITER, first);
  cursor.within(closer, readExpression);
  cursor.take(DELIMITER, end);
  cursor.close(token);
  return true;
}

function readTags(cursor: Cursor): void {
  while (cursor.peek() !== Char.END) {
    cursor.position = skip(cursor.codes, cursor.position, BETWEEN_TAGS);
    if (cursor.peek() !== Char.END && !readTemplate(cursor)) cursor.position++;
  }
}

/** Takes a text with the tags that it holds: as one token, or as plain text if it has no kind. */
export function takeTemplated(cursor: Cursor, outer: Kind | undefined, end: number): void {
  const { tokens, position, codes } = cursor;
  let first = position;
  while (first < end && BETWEEN_TAGS[codes[first]]) first++;
  const token = outer ? cursor.open(outer) : -1;
  cursor.position = first;
  cursor.within(end, readTags);
  // With nothing within, it stays a leaf, as it is in a text that has no templates.
  if (outer && tokens.length > token + 1) cursor.close(token);
  else if (outer) {
    tokens.truncate(token);
    tokens.add(outer, position, end);
  }
}
