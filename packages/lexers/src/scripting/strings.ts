// Strings that may span lines and hold code.
import { Char } from "../shared/char.ts";
import { BEYOND_ASCII, type CharSet, charSet, DIGITS, IN_LINE, LETTERS, LINE_BREAK } from "../shared/char-set.ts";
import { type Kind, kind } from "../shared/kinds.ts";
import { escapeEnd, skip } from "../shared/readers.ts";
import type { Source } from "./source.ts";

/** Equal to no code. */
export const NONE = -1;
export const INTERPOLATION = kind("interpolation");
const DELIMITER = kind("delimiter", "punctuation", "interpolation-punctuation");
/** What ends no string and begins nothing within one. */
const ALWAYS_TEXT = charSet(`${LETTERS}${DIGITS} ${BEYOND_ASCII}`);
/** A doubtful quote is given this long to close, which bounds the search on a long line. */
const MAX_DOUBTFUL_LENGTH = 100;

/** One sort of literal. */
export interface Quoting {
  readonly kind: Kind;
  readonly escape: number;
  /** The character that may begin an interpolation. */
  readonly sigil: number;
  /** What may follow the closer and belong to the literal. */
  readonly flags: CharSet | undefined;
}

export function quoting(kind: Kind, sigil = NONE, flags?: CharSet, escaper: number = Char.BACKSLASH): Quoting {
  return { kind, escape: escaper, sigil, flags };
}

/**
 * Takes a literal that begins at the cursor and whose text begins at `from`. With an `opener`, pairs nest within it.
 * If its closer is nowhere in the rest of the text, it ends with its line.
 */
export function readQuoted(source: Source, form: Quoting, from: number, closer: number, opener = NONE): void {
  const { cursor, codes } = source;
  const token = cursor.open(form.kind);
  let position = from;
  for (let depth = 1; depth > 0; ) {
    position = skip(codes, position, ALWAYS_TEXT);
    const code = codes[position];
    if (code === closer) depth--;
    else if (code === opener) depth++;
    else if (code === Char.END || (LINE_BREAK[code] && !source.hasLater(closer, position))) break;
    position = code === closer ? position + 1 : stepInText(source, form, position);
  }
  closeLiteral(source, form, token, position);
}

/** Takes a literal in three quotes, the first of which stands at `opening`. One that is never closed runs to the end. */
export function readTripleQuoted(source: Source, form: Quoting, opening: number): void {
  const { cursor, codes } = source;
  const token = cursor.open(form.kind);
  const quote = codes[opening];
  let position = skip(codes, opening + 3, ALWAYS_TEXT);
  while (codes[position] !== Char.END && !isTripled(codes, position, quote)) {
    position = skip(codes, stepInText(source, form, position), ALWAYS_TEXT);
  }
  closeLiteral(source, form, token, codes[position] === Char.END ? position : position + 3);
}

/** Takes a literal in one quote or three, the first of which stands at `opening`. */
export function readOnceOrTripleQuoted(source: Source, form: Quoting, opening: number): void {
  const quote = source.codes[opening];
  if (isTripled(source.codes, opening, quote)) readTripleQuoted(source, form, opening);
  else readQuoted(source, form, opening + 1, quote);
}

/** Reads a literal's text up to a line break or the end, and gives that position. */
export function readTextLine(source: Source, form: Quoting, from: number): number {
  const { codes } = source;
  let position = skip(codes, from, ALWAYS_TEXT);
  while (IN_LINE[codes[position]]) {
    const isBeforeBreak = !IN_LINE[codes[position + 1]];
    position = skip(codes, isBeforeBreak ? position + 1 : stepInText(source, form, position), ALWAYS_TEXT);
  }
  return position;
}

export function isTripled(codes: Uint8Array, position: number, quote: number): boolean {
  return codes[position] === quote && codes[position + 1] === quote && codes[position + 2] === quote;
}

/** Tells a string from an apostrophe in prose, or a regex from a division. */
export function closesOnLine(codes: Uint8Array, opening: number): boolean {
  for (let at = opening + 1; at < opening + MAX_DOUBTFUL_LENGTH && IN_LINE[codes[at]]; at++) {
    if (codes[at] === codes[opening]) return true;
  }
  return false;
}

/** Takes `#{…}`, `${…}` or `$(…)`, if the sigil at the cursor is followed by that opener and it can close. */
export function readBracketed(source: Source, opener: number): boolean {
  const { cursor } = source;
  const closer = closerOf(opener);
  if (cursor.peek(1) !== opener || !source.hasLater(closer, cursor.position) || !cursor.enter()) return false;
  const token = cursor.open(INTERPOLATION);
  cursor.take(DELIMITER, cursor.position + 2);
  source.readCode(closer);
  if (cursor.peek() === closer) cursor.take(DELIMITER, cursor.position + 1);
  cursor.close(token);
  cursor.leave();
  return true;
}

/** Any character but an opening bracket closes itself. */
export function closerOf(opener: number): number {
  if (opener === Char.OPEN_PAREN) return Char.CLOSE_PAREN;
  if (opener === Char.OPEN_BRACKET) return Char.CLOSE_BRACKET;
  if (opener === Char.OPEN_BRACE) return Char.CLOSE_BRACE;
  return opener === Char.LESS_THAN ? Char.GREATER_THAN : opener;
}

/** Passes one character, escape or interpolation. */
function stepInText(source: Source, form: Quoting, position: number): number {
  const { cursor, codes } = source;
  if (codes[position] === form.escape) return escapeEnd(codes, position);
  if (codes[position] !== form.sigil) return position + 1;
  cursor.position = position;
  return source.readInterpolation() ? cursor.position : position + 1;
}

function closeLiteral({ cursor, codes }: Source, { flags }: Quoting, token: number, end: number): void {
  cursor.position = flags ? skip(codes, end, flags) : end;
  cursor.close(token);
}
