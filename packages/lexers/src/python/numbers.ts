import { Char } from "../shared/char.ts";
import { charSet, DIGITS, WORD } from "../shared/char-set.ts";
import { exponentEnd, skip } from "../shared/readers.ts";

const IN_DIGITS = charSet(`${DIGITS}_`);
const BASE_LETTER = charSet("xXoObB");
/** Python 2 wrote `L` after a long integer. */
const SUFFIX = charSet("jJL");

/** The reference's "Numeric literals". */
export function numberEnd(codes: Uint8Array, start: number): number {
  if (codes[start] === Char.DIGIT_0 && BASE_LETTER[codes[start + 1]]) return skip(codes, start, WORD);
  const whole = skip(codes, start, IN_DIGITS);
  const end = exponentEnd(codes, codes[whole] === Char.DOT ? skip(codes, whole + 1, IN_DIGITS) : whole, IN_DIGITS);
  return SUFFIX[codes[end]] ? end + 1 : end;
}
