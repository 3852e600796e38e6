// Shell fences are often copied from a terminal, with its prompts and its output.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BLANK, LETTER } from "../shared/char-set.ts";
import { COMMENT } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { LITERAL } from "./words.ts";

/** Whether a line's first word can only be a prompt. After one, lines that have none are output. */
export function isSurePrompt({ codes, text }: Cursor, first: number): boolean {
  const code = codes[first];
  const isSign = code === Char.DOLLAR || code === Char.PERCENT || (code === Char.NON_ASCII && text[first] === "❯");
  return isSign && codes[first + 1] === Char.SPACE;
}

/** Whether a line begins like `> npm install`, and not like the redirection `> file`. */
export function isAnglePrompt(codes: Uint8Array, first: number): boolean {
  if (codes[first] !== Char.GREATER_THAN || codes[first + 1] !== Char.SPACE || !LETTER[codes[first + 2]]) return false;
  const end = skip(codes, first + 2, LITERAL);
  return BLANK[codes[end]] === 1 && (LETTER[codes[end + 1]] === 1 || codes[end + 1] === Char.MINUS);
}

/** Output is plain, but for the remarks that authors put among it. */
export function readOutputLine(cursor: Cursor): void {
  const end = lineEnd(cursor.codes, cursor.position);
  if (cursor.peek() === Char.HASH) cursor.take(COMMENT, end);
  else cursor.position = end;
}
