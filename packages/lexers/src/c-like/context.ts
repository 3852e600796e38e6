// Questions about what stands around the word at the cursor.
import { Char } from "../shared/char.ts";
import {
  BLANK,
  charSet,
  DIGIT,
  IN_LINE,
  LINE_BREAK,
  UPPER,
  WHITE_SPACE,
  WORD,
  WORD_START,
} from "../shared/char-set.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import type { Scan } from "./scan.ts";
import type { Test } from "./syntax.ts";

export const LOWER = charSet("abcdefghijklmnopqrstuvwxyz");
const OPERAND_END = charSet(`)]}"'\``);

/** The first character after some white space. */
export function after({ codes }: Scan, end: number): number {
  return codes[skip(codes, end, WHITE_SPACE)];
}

export function afterOnLine({ codes }: Scan, end: number): number {
  return codes[skip(codes, end, BLANK)];
}

export function isCalled(scan: Scan, end: number): boolean {
  return afterOnLine(scan, end) === Char.OPEN_PAREN;
}

/** Whether a name or keyword follows on the same line. */
export function isBeforeWord(scan: Scan, end: number): boolean {
  return WORD_START[afterOnLine(scan, end)] !== 0;
}

/** Whether a colon follows that is no part of `::`. */
export function isBeforeColon({ codes }: Scan, end: number): boolean {
  const colon = skip(codes, end, WHITE_SPACE);
  return codes[colon] === Char.COLON && codes[colon + 1] !== Char.COLON;
}

export function isAfterDoubleColon(scan: Scan): boolean {
  return scan.before() === Char.COLON && scan.before(2) === Char.COLON;
}

export function startsLine({ codes, cursor, previous }: Scan): boolean {
  if (previous <= cursor.start) return true;
  // A reader may have passed the white space after its last token.
  let from = previous;
  while (from > cursor.start && WHITE_SPACE[codes[from - 1]]) from--;
  for (let at = from; at < cursor.position; at++) if (LINE_BREAK[codes[at]]) return true;
  return false;
}

/** Whether a word, a literal or a closing bracket comes before. */
export function isAfterOperand(scan: Scan): boolean {
  const before = scan.before();
  return WORD[before] !== 0 || OPERAND_END[before] !== 0;
}

export function beforeSign(signs: string): Test {
  const set = charSet(signs);
  return (scan, end) => set[after(scan, end)] !== 0;
}

export function afterSign(signs: string): (scan: Scan) => boolean {
  const set = charSet(signs);
  return (scan) => set[scan.before()] !== 0;
}

export function beforeWord(words: string): Test {
  const table = new WordTable([[words, true]]);
  return ({ codes }, end) => {
    const next = skip(codes, end, WHITE_SPACE);
    return WORD_START[codes[next]] !== 0 && table.get(codes, next, skip(codes, next, WORD)) === true;
  };
}

export function afterWord(words: string): (scan: Scan) => boolean {
  const table = new WordTable([[words, true]]);
  return ({ codes, cursor, previous }) => {
    let start = previous;
    while (start > cursor.start && WORD[codes[start - 1]]) start--;
    return start < previous && table.get(codes, start, previous) === true;
  };
}

export function endsLine({ codes }: Scan, end: number): boolean {
  const next = skip(codes, end, BLANK);
  return !IN_LINE[codes[next]] || (codes[next] === Char.SLASH && codes[next + 1] === Char.SLASH);
}

/** `Name` and `T`, but not `NAME`. */
export function isTypeName(codes: Uint8Array, start: number, end: number): boolean {
  return UPPER[codes[start]] !== 0 && !isConstantName(codes, start, end);
}

/** `MAX_SIZE` and `V2`, but not `T`. */
export function isConstantName(codes: Uint8Array, start: number, end: number): boolean {
  if (end - start < 2 || !UPPER[codes[start]]) return false;
  for (let at = start + 1; at < end; at++) {
    if (!UPPER[codes[at]] && !DIGIT[codes[at]] && codes[at] !== Char.UNDERSCORE) return false;
  }
  return true;
}
