// Readers of what many languages share. Each takes a position and returns a later one; none makes a token.
import { Char } from "./char.ts";
import { type CharSet, DIGIT, IN_LINE } from "./char-set.ts";

/** The end of a run of a set's members. */
export function skip(codes: Uint8Array, from: number, set: CharSet): number {
  let position = from;
  while (set[codes[position]] !== 0) position++;
  return position;
}

/** The next line break, or the end of the text. */
export function lineEnd(codes: Uint8Array, from: number): number {
  for (let position = from; ; position++) {
    // Much of all code is comments, and a comparison is quicker than a table.
    while (codes[position] > Char.CARRIAGE_RETURN) position++;
    if (IN_LINE[codes[position]] === 0) return position;
  }
}

/** Where an ASCII text next stands, or else the end of the text. */
export function find(codes: Uint8Array, from: number, wanted: string): number {
  const first = wanted.charCodeAt(0);
  for (let position = from; ; position++) {
    const code = codes[position];
    if (code === Char.END) return position;
    if (code !== first) continue;
    let matched = 1;
    while (matched < wanted.length && codes[position + matched] === wanted.charCodeAt(matched)) matched++;
    if (matched === wanted.length) return position;
  }
}

/** The position after the next `closer`, or else the end of the text. */
export function past(codes: Uint8Array, from: number, closer: string): number {
  const position = find(codes, from, closer);
  return codes[position] === Char.END ? position : position + closer.length;
}

/** The position after a backslash and what it escapes. CR LF is one line break. */
export function escapeEnd(codes: Uint8Array, backslash: number): number {
  const escaped = codes[backslash + 1];
  if (escaped === Char.END) return backslash + 1;
  return backslash + (escaped === Char.CARRIAGE_RETURN && codes[backslash + 2] === Char.LINE_FEED ? 3 : 2);
}

/** The end of a string with backslash escapes, from its opening quote. One that is never closed ends with its line. */
export function quotedEnd(codes: Uint8Array, opening: number): number {
  const quote = codes[opening];
  for (let position = opening + 1; ; ) {
    const code = codes[position];
    if (code === quote) return position + 1;
    if (code === Char.BACKSLASH) position = escapeEnd(codes, position);
    else if (code <= Char.CARRIAGE_RETURN && IN_LINE[code] === 0) return position;
    else position++;
  }
}

/** The end of `e+10` and the like; `from` itself if no exponent stands there. */
export function exponentEnd(codes: Uint8Array, from: number, digits: CharSet = DIGIT): number {
  if (codes[from] !== Char.LOWER_E && codes[from] !== Char.UPPER_E) return from;
  const first = codes[from + 1] === Char.PLUS || codes[from + 1] === Char.MINUS ? from + 2 : from + 1;
  return DIGIT[codes[first]] ? skip(codes, first, digits) : from;
}
