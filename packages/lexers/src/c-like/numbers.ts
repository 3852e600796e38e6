import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { charSet, DIGIT, DIGITS, HEX_DIGIT, LETTERS, WORD_START } from "../shared/char-set.ts";
import type { Tables } from "./tables.ts";

const IN_NUMBER = charSet(`${LETTERS}${DIGITS}_`);
const HEX_MARK = charSet("xX");
const EXPONENT = charSet("eE");
const HEX_EXPONENT = charSet("pP");

/** The end of the number at the cursor, with its base, fraction, exponent and any suffix. */
export function numberEnd<S>({ codes, position: start, start: textStart }: Cursor, tables: Tables<S>): number {
  const isHex = HEX_MARK[codes[start + 1]] !== 0;
  // In `pair.0.1` each digit is a member.
  const isMember = start - 2 >= textStart && codes[start - 1] === Char.DOT && codes[start - 2] !== Char.DOT;
  let mayHaveDot = codes[start] !== Char.DOT && !isMember;
  for (let position = start + 1; ; position++) {
    const code = codes[position];
    if (IN_NUMBER[code]) continue;
    if (code === Char.END) return position;
    const next = codes[position + 1];
    if (code === Char.DOT) {
      if (!mayHaveDot || next === Char.DOT) return position;
      if (WORD_START[next] && !tables.hasBareFractions) return position;
      mayHaveDot = false;
    } else if (code === Char.PLUS || code === Char.MINUS) {
      if (!(isHex ? HEX_EXPONENT : EXPONENT)[codes[position - 1]] || !DIGIT[next]) return position;
    } else if (code !== tables.digitSeparator || !HEX_DIGIT[next]) return position;
  }
}
