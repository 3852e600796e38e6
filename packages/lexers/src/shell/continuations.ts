import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BLANK, IN_LINE, WHITE_SPACE } from "../shared/char-set.ts";
import { COMMENT, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { escapeEnd, lineEnd, skip } from "../shared/readers.ts";
import type { Script } from "./script.ts";

/** Whether a backslash is the last on its line. Blanks after it cannot be seen, and are never meant. */
export function joinsLines(codes: Uint8Array, backslash: number): boolean {
  return !IN_LINE[codes[skip(codes, backslash + 1, BLANK)]];
}

/** Reads the backslash at the position and its line break, if it joins two lines. */
export function readContinuation({ cursor, dialect }: Script): boolean {
  const { codes, position } = cursor;
  if (!joinsLines(codes, position)) return false;
  cursor.take(dialect.isDocker ? OPERATOR : PUNCTUATION, position + 1);
  if (dialect.isDocker) readDroppedLines(cursor);
  else cursor.position = escapeEnd(codes, skip(codes, position + 1, BLANK) - 1);
  return true;
}

/** From the end of a continued line, reads the comments and empty lines that Docker drops before a shell sees them. */
export function readDroppedLines(cursor: Cursor): void {
  const { codes } = cursor;
  for (;;) {
    cursor.position = skip(codes, cursor.position, WHITE_SPACE);
    if (cursor.peek() !== Char.HASH) return;
    cursor.take(COMMENT, lineEnd(codes, cursor.position));
  }
}
