// Small things that the scripting languages share.
import type { Cursor } from "@fenceline/tokenizer";
import type { Groups } from "../c-like/definition.ts";
import { Signs } from "../c-like/signs.ts";
import { Char } from "../shared/char.ts";
import { BLANK, type CharSet, charSet, DIGIT, DIGITS, HEX_DIGIT, LINE_BREAK, WORD } from "../shared/char-set.ts";
import { type Kind, kind } from "../shared/kinds.ts";
import { exponentEnd, skip } from "../shared/readers.ts";

export const PARAMETER = kind("parameter");
export const SYMBOL = kind("symbol");
export const REGEX = kind("regex");
/** Within a comment: `@param` and the like. */
export const DOC_TAG = kind("doc-tag", "keyword");

const IN_DECIMAL = charSet(`${DIGITS}_`);
const IN_HEX = charSet(`${DIGITS}abcdefABCDEF_`);
const BASE = charSet("xXbBoO");
const HEX_EXPONENT = charSet("pP");
const SIGN = charSet("+-");

/** The table is built on first use, so that a language that is never shown costs nothing. */
export function signReader(groups: Groups<Kind>): (cursor: Cursor) => void {
  let signs: Signs | undefined;
  return (cursor) => {
    signs ??= new Signs(groups);
    if (cursor.peek() === Char.NON_ASCII) cursor.position++;
    else signs.read(cursor);
  };
}

/** The end of a number, without any suffix. With `hasBareDot`, `1.` and `1.e3` are numbers. */
export function numberEnd(codes: Uint8Array, start: number, hasBareDot = false): number {
  if (codes[start] === Char.DIGIT_0 && BASE[codes[start + 1]] && HEX_DIGIT[codes[start + 2]]) {
    return basedEnd(codes, start + 2, hasBareDot);
  }
  const whole = skip(codes, start, IN_DECIMAL);
  const hasFraction =
    codes[whole] === Char.DOT && (hasBareDot ? codes[whole + 1] !== Char.DOT : DIGIT[codes[whole + 1]]);
  return exponentEnd(codes, hasFraction ? skip(codes, whole + 1, IN_DECIMAL) : whole, IN_DECIMAL);
}

function basedEnd(codes: Uint8Array, digits: number, mayHaveFraction: boolean): number {
  let end = skip(codes, digits, IN_HEX);
  if (mayHaveFraction && codes[end] === Char.DOT && HEX_DIGIT[codes[end + 1]]) end = skip(codes, end + 1, IN_HEX);
  if (!HEX_EXPONENT[codes[end]]) return end;
  const exponent = SIGN[codes[end + 1]] ? end + 2 : end + 1;
  return DIGIT[codes[exponent]] ? skip(codes, exponent, DIGIT) : end;
}

/** The end of a number's suffix, unless that is the start of a longer word. */
export function suffixEnd(codes: Uint8Array, from: number, letters: CharSet): number {
  const end = skip(codes, from, letters);
  return WORD[codes[end]] ? from : end;
}

/** Whether a lone `=` comes next on the line, and not `==`, `=>` or `=~`. */
export function isBeforeEquals(codes: Uint8Array, end: number): boolean {
  const sign = skip(codes, end, BLANK);
  if (codes[sign] !== Char.EQUALS) return false;
  const next = codes[sign + 1];
  return next !== Char.EQUALS && next !== Char.GREATER_THAN && next !== Char.TILDE;
}

/** The character before a position, or `END` at the start of the text. */
export function codeBefore({ codes, start }: Cursor, position: number): number {
  return position > start ? codes[position - 1] : Char.END;
}

export function isLineStart(cursor: Cursor, position: number): boolean {
  return position === cursor.start || LINE_BREAK[cursor.codes[position - 1]] !== 0;
}
