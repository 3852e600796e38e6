import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut } from "../shared/char-set.ts";
import { FUNCTION, kind, PUNCTUATION } from "../shared/kinds.ts";
import { escapeEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { stringEnd } from "./pieces.ts";

const URL = kind("url");
const QUOTED_URL = kind("string", "url");
const URL_FUNCTIONS = new WordTable([["url url-prefix", true]], { ignoreCase: true });
const IN_BARE_URL = allBut("()\"'\\\n\r");

/** Reads `url(…)` if that stands here, whole. Within it `;`, `//` and `/*` mean nothing, even without quotes. */
export function takeUrl(cursor: Cursor, parenthesis: number, sass: boolean): boolean {
  const { codes } = cursor;
  if (!URL_FUNCTIONS.get(codes, cursor.position, parenthesis)) return false;
  const first = codes[parenthesis + 1];
  const quoted = first === Char.DOUBLE_QUOTE || first === Char.SINGLE_QUOTE;
  // SCSS computes an address that begins with a variable.
  if (sass && first === Char.DOLLAR) return false;
  const closer = quoted ? stringEnd(codes, parenthesis + 1, sass) : bareUrlEnd(codes, parenthesis + 1);
  if (codes[closer] !== Char.CLOSE_PAREN) return false;

  const url = cursor.open(URL);
  cursor.take(FUNCTION, parenthesis);
  cursor.take(PUNCTUATION, parenthesis + 1);
  if (quoted) cursor.take(QUOTED_URL, closer);
  cursor.position = closer;
  cursor.take(PUNCTUATION, closer + 1);
  cursor.close(url);
  return true;
}

function bareUrlEnd(codes: Uint8Array, start: number): number {
  let end = skip(codes, start, IN_BARE_URL);
  while (codes[end] === Char.BACKSLASH) end = skip(codes, escapeEnd(codes, end), IN_BARE_URL);
  return end;
}
