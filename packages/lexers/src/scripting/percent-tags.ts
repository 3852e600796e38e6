// The `<% … %>` of ERB and EEx.
import type { Cursor, Lexer } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { charSet } from "../shared/char-set.ts";
import { COMMENT, type Kind, kind } from "../shared/kinds.ts";
import { find, past, skip } from "../shared/readers.ts";

export const TAG_DELIMITER = kind("delimiter", "punctuation", "interpolation-punctuation");
const MARKER = charSet("=-");

/** `<%%` is text. */
export function isPercentTagAt(codes: Uint8Array, at: number): boolean {
  return codes[at] === Char.LESS_THAN && codes[at + 1] === Char.PERCENT && codes[at + 2] !== Char.PERCENT;
}

export function findPercentTag(codes: Uint8Array, from: number): number {
  let position = find(codes, from, "<%");
  while (codes[position] !== Char.END && !isPercentTagAt(codes, position)) position = find(codes, position + 2, "<%");
  return position;
}

/** A tag ends at the first `%>`, whatever the code within. */
export function readPercentTag(cursor: Cursor, island: Kind, lexer: Lexer): void {
  const { codes, position: start } = cursor;
  if (cursor.at("<%#")) cursor.take(COMMENT, past(codes, start + 2, "%>"));
  else if (cursor.at("<%!--")) cursor.take(COMMENT, past(codes, start + 2, "--%>"));
  else {
    const token = cursor.open(island);
    cursor.take(TAG_DELIMITER, skip(codes, start + 2, MARKER));
    const closer = find(codes, cursor.position, "%>");
    const isClosed = codes[closer] !== Char.END;
    const trims = isClosed && closer > cursor.position && codes[closer - 1] === Char.MINUS;
    cursor.within(trims ? closer - 1 : closer, lexer);
    if (isClosed) cursor.take(TAG_DELIMITER, closer + 2);
    cursor.close(token);
  }
}
