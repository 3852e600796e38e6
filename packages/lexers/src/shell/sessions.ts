// Shell fences are often copied from a terminal, with its prompts and its output.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, LETTER } from "../shared/char-set.ts";
import { COMMENT } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { LITERAL } from "./words.ts";

const BEFORE_REMARK = allBut("#\n\r");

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

/** Output is plain, but for the remarks that authors put among it. Returns false for `export`, which is shell anyhow. */
export function readOutputLine(cursor: Cursor): boolean {
  if (cursor.at("export ")) return false;
  const { codes, position: first } = cursor;
  let at = skip(codes, first, BEFORE_REMARK);
  while (codes[at] === Char.HASH && at > first && !(BLANK[codes[at - 1]] && BLANK[codes[at + 1]])) {
    at = skip(codes, at + 1, BEFORE_REMARK);
  }
  cursor.position = at;
  if (codes[at] === Char.HASH) cursor.take(COMMENT, lineEnd(codes, at));
  return true;
}
