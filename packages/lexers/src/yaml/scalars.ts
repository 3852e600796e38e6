// Scalars that may span lines. `parent` is the column of the key or dash that owns one, or -1 at the top.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, DIGIT, IN_LINE, LINE_BREAK } from "../shared/char-set.ts";
import { COMMENT, type Kind, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { takeTemplated, templateEnd } from "../templates/tags.ts";
import { BLOCK_SCALAR } from "./kinds.ts";
import { beginsEntry, isMarker, nextLine, plainStop } from "./lines.ts";

const IN_DOUBLE_QUOTES = allBut('"\\\n\r');
const IN_SINGLE_QUOTES = allBut("'\n\r");
const HEADER = charSet("+-123456789");

export function takeScalar(cursor: Cursor, kind: Kind, end: number, hasTemplates: boolean): void {
  if (hasTemplates) takeTemplated(cursor, kind, end);
  else cursor.take(kind, end);
}

/** The end of a quoted scalar. One that is not closed before the next entry ends with its first line. */
export function quotedScalarEnd(codes: Uint8Array, opening: number, parent: number): number {
  const quote = codes[opening];
  const inside = quote === Char.DOUBLE_QUOTE ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES;
  for (let position = opening + 1; ; ) {
    position = skip(codes, position, inside);
    const code = codes[position];
    if (code === quote) {
      if (quote === Char.DOUBLE_QUOTE || codes[position + 1] !== quote) return position + 1;
      position += 2;
    } else if (code === Char.BACKSLASH) position += IN_LINE[codes[position + 1]] ? 2 : 1;
    else if (code === Char.END) return lineEnd(codes, opening);
    else {
      const line = position + 1;
      position = skip(codes, line, BLANK);
      if (position - line <= parent && beginsEntry(codes, position)) return lineEnd(codes, opening);
    }
  }
}

/** From the end of a plain scalar's first line: where its last line stops. */
export function plainScalarStop(codes: Uint8Array, firstStop: number, parent: number): number {
  let stop = firstStop;
  for (let position = stop; LINE_BREAK[codes[position]]; ) {
    const line = position + 1;
    position = skip(codes, line, BLANK);
    if (LINE_BREAK[codes[position]]) continue;
    const code = codes[position];
    if (position - line <= parent || code === Char.HASH || code === Char.END) break;
    if (position === line && (code === Char.MINUS || isMarker(codes, line))) break;
    position = plainStop(codes, position);
    // No scalar may hold `: `, so the text before this line was a remark or a gap in a fragment.
    if (codes[position] === Char.COLON) break;
    stop = position;
  }
  return stop;
}

/** Reads a block scalar from its `|` or `>`. Returns false, having read nothing, if no header stands there. */
export function readBlockScalar(cursor: Cursor, parent: number, hasTemplates: boolean): boolean {
  const { codes, position: start } = cursor;
  const headerEnd = skip(codes, start + 1, HEADER);
  const after = skip(codes, headerEnd, BLANK);
  if (IN_LINE[codes[after]] && codes[after] !== Char.HASH) return false;
  cursor.take(PUNCTUATION, headerEnd);
  cursor.position = after;
  if (codes[after] === Char.HASH) cursor.take(COMMENT, lineEnd(codes, after));
  const digit = codes[DIGIT[codes[start + 1]] ? start + 1 : headerEnd - 1];
  const end = blockEnd(codes, cursor.position, parent, DIGIT[digit] ? parent + digit - Char.DIGIT_0 : -1);
  if (end > cursor.position) {
    cursor.position = nextLine(codes, cursor.position);
    takeScalar(cursor, BLOCK_SCALAR, end, hasTemplates);
  }
  return true;
}

/** The end of a block's last line that is not blank. Unless the header gave it, the first such line sets the indent. */
function blockEnd(codes: Uint8Array, headerEnd: number, parent: number, givenIndent: number): number {
  let end = headerEnd;
  let indent = givenIndent;
  for (let position = headerEnd; codes[position] !== Char.END; ) {
    const line = position + 1;
    position = skip(codes, line, BLANK);
    if (!IN_LINE[codes[position]]) continue;
    const column = position - line;
    if (column <= parent) {
      // Helm's `{{- if … }}` may stand at any indent, and the block goes on after it.
      const after = templateEnd(codes, position);
      if (after === 0) break;
      position = skip(codes, after, BLANK);
      if (IN_LINE[codes[position]]) break;
      continue;
    }
    if (indent < 0) indent = column;
    if ((column < indent && codes[position] === Char.HASH) || (column === 0 && isMarker(codes, line))) break;
    position = lineEnd(codes, position);
    end = position;
  }
  return end;
}
