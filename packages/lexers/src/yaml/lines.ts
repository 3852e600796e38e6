// What the start of a line tells of the node before it.
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, WORD } from "../shared/char-set.ts";
import { skip } from "../shared/readers.ts";

/** What must follow `-`, `?` or `:` for it to be an indicator. Unlike other sets it holds `END`, so never skip it. */
export const SEPARATOR = charSet(" \t\n\r\0");
const IN_PLAIN = allBut(":#\n\r");
const IN_SIMPLE_KEY = allBut(": \t\n\r");

/** The start of the line after a line break. */
export function nextLine(codes: Uint8Array, lineBreak: number): number {
  const isPair = codes[lineBreak] === Char.CARRIAGE_RETURN && codes[lineBreak + 1] === Char.LINE_FEED;
  return lineBreak + (isPair ? 2 : 1);
}

/** Whether `---` or `...` stands alone at a position. */
export function isMarker(codes: Uint8Array, at: number): boolean {
  const code = codes[at];
  if (code !== Char.MINUS && code !== Char.DOT) return false;
  return codes[at + 1] === code && codes[at + 2] === code && SEPARATOR[codes[at + 3]] === 1;
}

/** Where a plain scalar stops in its line, outside brackets: at `: `, at the `#` of a comment, or at the line's end. */
export function plainStop(codes: Uint8Array, from: number): number {
  for (let position = from; ; position++) {
    position = skip(codes, position, IN_PLAIN);
    const code = codes[position];
    if (code === Char.COLON ? SEPARATOR[codes[position + 1]] : code !== Char.HASH || BLANK[codes[position - 1]]) {
      return position;
    }
  }
}

/** Whether a line begins with `- ` or `word: `. Too little indented, it shows that a quote or bracket was left open. */
export function beginsEntry(codes: Uint8Array, first: number): boolean {
  if (codes[first] === Char.MINUS) return SEPARATOR[codes[first + 1]] === 1;
  const end = skip(codes, first, IN_SIMPLE_KEY);
  return WORD[codes[first]] === 1 && codes[end] === Char.COLON && SEPARATOR[codes[end + 1]] === 1;
}

/** The position after the last that is not blank. */
export function trimmedEnd(codes: Uint8Array, start: number, end: number): number {
  let position = end;
  while (position > start && BLANK[codes[position - 1]]) position--;
  return position;
}
