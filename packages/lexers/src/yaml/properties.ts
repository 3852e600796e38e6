import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut } from "../shared/char-set.ts";
import { skip } from "../shared/readers.ts";
import { ANCHOR, TAG } from "./kinds.ts";

const IN_NAME = allBut(" \t\n\r,[]{}");
const IN_VERBATIM_TAG = allBut(" \t\n\r>");

/** Reads `&anchor`, `*alias`, `!tag` or `!<verbatim>`. */
export function readProperty(cursor: Cursor): void {
  const { codes, position } = cursor;
  if (cursor.at("!<")) {
    const end = skip(codes, position, IN_VERBATIM_TAG);
    cursor.take(TAG, codes[end] === Char.GREATER_THAN ? end + 1 : end);
  } else cursor.take(codes[position] === Char.EXCLAMATION ? TAG : ANCHOR, skip(codes, position, IN_NAME));
}
