// Readers of the strings and characters that several languages share.
import { Char } from "../shared/char.ts";
import { IN_LINE, WORD_START } from "../shared/char-set.ts";
import { CHARACTER, type Kind, STRING } from "../shared/kinds.ts";
import { escapeEnd, quotedEnd } from "../shared/readers.ts";
import { dottedEnd, take } from "./rules.ts";
import type { Scan } from "./scan.ts";
import type { Reader } from "./syntax.ts";

/** Room for the longest escapes, and for the strings in single quotes that people write by mistake. */
const MAX_CHARACTER_LENGTH = 40;

/** A string on one line, with backslash escapes. */
export const plainString: Reader = (scan, end) => take(scan, STRING, quotedEnd(scan.codes, end - 1));

/** The end of a character literal, or `opening` if the quote is a lone apostrophe. */
function characterEnd(codes: Uint8Array, opening: number): number {
  for (let position = opening + 1; position < opening + MAX_CHARACTER_LENGTH && IN_LINE[codes[position]]; ) {
    if (codes[position] === Char.SINGLE_QUOTE) return position + 1;
    position = codes[position] === Char.BACKSLASH ? escapeEnd(codes, position) : position + 1;
  }
  return opening;
}

export const character: Reader = (scan, afterQuote) => {
  const end = characterEnd(scan.codes, afterQuote - 1);
  return end > afterQuote && take(scan, CHARACTER, end);
};

/** `@name` or `@a.b.Name`. */
export function annotation(annotationKind: Kind): Reader {
  return (scan, from) =>
    WORD_START[scan.codes[from]] !== 0 && take(scan, annotationKind, dottedEnd(scan, scan.nameEnd(from)));
}

/** The end of a string that may span lines, with backslash escapes. One that is never closed ends with its line. */
export function multilineEnd(scan: Scan, opening: number): number {
  const { codes } = scan;
  const quote = codes[opening];
  for (let position = opening + 1; !scan.hasUnclosedString; ) {
    const code = codes[position];
    if (code === quote) return position + 1;
    if (code === Char.END) scan.hasUnclosedString = true;
    position = code === Char.BACKSLASH ? escapeEnd(codes, position) : position + 1;
  }
  return quotedEnd(codes, opening);
}

/** The end of a run of one character. */
export function runEnd(codes: Uint8Array, from: number, code: number): number {
  let position = from;
  while (codes[position] === code) position++;
  return position;
}

/** Makes a token of a string's text up to `end`, if there is any. */
export function takeText({ cursor }: Scan, end: number, kind: Kind = STRING): void {
  if (end > cursor.position) cursor.take(kind, end);
}

/** The end of a name in backticks, from after the first, or `from` if the line holds no second. */
export function backtickedEnd(codes: Uint8Array, from: number): number {
  for (let position = from; IN_LINE[codes[position]]; position++) {
    if (codes[position] === Char.BACKTICK) return position + 1;
  }
  return from;
}
