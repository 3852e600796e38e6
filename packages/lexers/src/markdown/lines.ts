// What a line begins with. Each reader takes a position and makes no token.
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGIT, IN_LINE } from "../shared/char-set.ts";
import { skip } from "../shared/readers.ts";

const BULLET = charSet("*+-");
const RULE_SIGN = charSet("*-_");
const MIN_FENCE_LENGTH = 3;
const MAX_HEADING_LEVEL = 6;
/** What stands before the text of a line in a quote or a list item. */
export const MARGIN = charSet(" \t>");

/** The end of a run of one code, which must not be `END`. */
export function runEnd(codes: Uint8Array, start: number): number {
  const code = codes[start];
  let end = start + 1;
  while (codes[end] === code) end++;
  return end;
}

/** The start of the next line, from the end of this one. */
export function nextLine(codes: Uint8Array, end: number): number {
  if (codes[end] === Char.END) return end;
  return end + (codes[end] === Char.CARRIAGE_RETURN && codes[end + 1] === Char.LINE_FEED ? 2 : 1);
}

export function endsLine(codes: Uint8Array, from: number): boolean {
  return IN_LINE[codes[skip(codes, from, BLANK)]] === 0;
}

/** Where the text between two offsets ends, less the blanks after it. */
export function trimmedEnd(codes: Uint8Array, start: number, end: number): number {
  let position = end;
  while (position > start && BLANK[codes[position - 1]]) position--;
  return position;
}

/** The end of `-` or `1.`; `start` itself if no list item begins there. */
export function listMarkerEnd(codes: Uint8Array, start: number): number {
  const sign = skip(codes, start, DIGIT);
  const isMarker = sign > start ? codes[sign] === Char.DOT || codes[sign] === Char.CLOSE_PAREN : BULLET[codes[sign]];
  return isMarker && codes[sign + 1] <= Char.SPACE ? sign + 1 : start;
}

export function isHeading(codes: Uint8Array, start: number): boolean {
  if (codes[start] !== Char.HASH) return false;
  const end = runEnd(codes, start);
  return end - start <= MAX_HEADING_LEVEL && codes[end] <= Char.SPACE;
}

/** Backticks later in the line make it a code span. */
export function isFence(codes: Uint8Array, start: number): boolean {
  const sign = codes[start];
  if (sign !== Char.BACKTICK && sign !== Char.TILDE) return false;
  let position = runEnd(codes, start);
  if (position - start < MIN_FENCE_LENGTH) return false;
  while (sign === Char.BACKTICK && IN_LINE[codes[position]]) if (codes[position++] === sign) return false;
  return true;
}

/** The end of a thematic break such as `* * *`; `start` itself if the line is none. */
export function ruleEnd(codes: Uint8Array, start: number): number {
  const sign = codes[start];
  if (!RULE_SIGN[sign]) return start;
  let count = 0;
  let end = start;
  for (let position = start; codes[position] === sign; position = skip(codes, end, BLANK)) {
    end = position + 1;
    count++;
  }
  return count >= MIN_FENCE_LENGTH && endsLine(codes, end) ? end : start;
}

/** Whether the paragraph ends at this line break. */
export function endsParagraph(codes: Uint8Array, lineBreak: number): boolean {
  const start = skip(codes, nextLine(codes, lineBreak), MARGIN);
  if (!IN_LINE[codes[start]]) return true;
  return isFence(codes, start) || isHeading(codes, start) || listMarkerEnd(codes, start) > start;
}
