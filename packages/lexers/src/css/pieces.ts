// Names, strings and comments, which read the same in selectors and in values.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BEYOND_ASCII, charSet, DIGITS, IN_LINE, LETTERS } from "../shared/char-set.ts";
import { COMMENT } from "../shared/kinds.ts";
import { escapeEnd, lineEnd, past, quotedEnd, skip } from "../shared/readers.ts";

export const NAME = charSet(`${LETTERS}${DIGITS}_-${BEYOND_ASCII}`);

export function nameEnd(codes: Uint8Array, start: number): number {
  let end = skip(codes, start, NAME);
  while (codes[end] === Char.BACKSLASH) end = skip(codes, escapeEnd(codes, end), NAME);
  return end;
}

/** In SCSS, quotes within `#{ … }` do not end the string around it. */
export function stringEnd(codes: Uint8Array, opening: number, sass: boolean): number {
  if (!sass) return quotedEnd(codes, opening);
  let depth = 0;
  let position = opening + 1;
  for (let code = codes[position]; IN_LINE[code]; code = codes[position]) {
    if (code === codes[opening] && depth === 0) return position + 1;
    if (code === Char.HASH && codes[position + 1] === Char.OPEN_BRACE) depth++;
    else if (code === Char.CLOSE_BRACE && depth > 0) depth--;
    position = code === Char.BACKSLASH ? escapeEnd(codes, position) : position + 1;
  }
  return position;
}

/** The end of the comment that begins at `start`, or `start` itself if none does. */
export function commentEnd(codes: Uint8Array, start: number, sass: boolean): number {
  if (codes[start] !== Char.SLASH) return start;
  if (codes[start + 1] === Char.STAR) return past(codes, start + 2, "*/");
  return sass && codes[start + 1] === Char.SLASH ? lineEnd(codes, start) : start;
}

export function takeComment(cursor: Cursor, sass: boolean): boolean {
  const end = commentEnd(cursor.codes, cursor.position, sass);
  if (end === cursor.position) return false;
  cursor.take(COMMENT, end);
  return true;
}
