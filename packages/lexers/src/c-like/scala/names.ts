import { Char } from "../../shared/char.ts";
import { BLANK, UPPER, WORD_START } from "../../shared/char-set.ts";
import { BINDING, CLASS_NAME, FUNCTION, PARAMETER } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { afterOnLine, endsLine, startsLine } from "../context.ts";
import { take } from "../rules.ts";
import type { Scan } from "../scan.ts";
import { readInterpolated } from "./literals.ts";

/** Types, objects and constants are all capitalised, and `IO` is as likely a type as `Option`. */
export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const next = codes[end];
  if (next === Char.DOUBLE_QUOTE) return readInterpolated(scan, end);
  if (UPPER[codes[cursor.position]]) return take(scan, CLASS_NAME, end);
  if (next === Char.OPEN_PAREN || next === Char.OPEN_BRACKET) return take(scan, FUNCTION, end);
  if (scan.isMember()) return afterOnLine(scan, end) === Char.OPEN_BRACE && take(scan, FUNCTION, end);
  const isTyped = next === Char.COLON && codes[end + 1] !== Char.COLON;
  return isTyped && scan.isInParentheses() && take(scan, PARAMETER, end);
}

/** The name after `val`, unless a pattern begins there, as in `val Some(a) = b`. */
export function readValueName(scan: Scan, end: number): boolean {
  return scan.codes[end] !== Char.OPEN_PAREN && take(scan, BINDING, end);
}

/** `end` and one word, alone on a line. */
export function isEndMarker(scan: Scan, end: number): boolean {
  const word = skip(scan.codes, end, BLANK);
  return WORD_START[scan.codes[word]] !== 0 && startsLine(scan) && endsLine(scan, scan.nameEnd(word));
}
