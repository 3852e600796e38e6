import { Char } from "./char.ts";

/** A table by code: 1 for members. `END` is in no set, so a run of members always stops there. */
export type CharSet = Uint8Array;

export const DIGITS = "0123456789";
export const UPPER_CASE = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
export const LETTERS = `${UPPER_CASE}abcdefghijklmnopqrstuvwxyz`;
/** As a member of a set: all characters beyond ASCII. */
export const BEYOND_ASCII = "\x80";

export function charSet(members: string): CharSet {
  const set = new Uint8Array(256);
  for (let index = 0; index < members.length; index++) set[members.charCodeAt(index)] = 1;
  return set;
}

export function allBut(others: string): CharSet {
  const set = new Uint8Array(256).fill(1, Char.END + 1);
  for (let index = 0; index < others.length; index++) set[others.charCodeAt(index)] = 0;
  return set;
}

export const DIGIT = charSet(DIGITS);
export const HEX_DIGIT = charSet(`${DIGITS}abcdefABCDEF`);
export const LETTER = charSet(LETTERS);
export const UPPER = charSet(UPPER_CASE);
export const WORD_START = charSet(`${LETTERS}_${BEYOND_ASCII}`);
export const WORD = charSet(`${LETTERS}${DIGITS}_${BEYOND_ASCII}`);
export const BLANK = charSet(" \t");
/** A block's lines end in LF, but `highlight` and `tokenRanges` keep CR. */
export const LINE_BREAK = charSet("\n\r");
export const WHITE_SPACE = charSet(" \t\n\r\f\v");
export const IN_LINE = allBut("\n\r");
