// Strings that may hold `$name` and `${code}`, as in Dart, Groovy and Scala.
import { Char } from "../shared/char.ts";
import { allBut, charSet, DIGITS, LETTERS } from "../shared/char-set.ts";
import { BINDING, type Kind, kind } from "../shared/kinds.ts";
import { escapeEnd, skip } from "../shared/readers.ts";
import { takeText } from "./literals.ts";
import { takeSign } from "./rules.ts";
import type { Scan } from "./scan.ts";

/** How one kind of string is written. */
export interface Quoting {
  /** A token around the whole string. */
  wrapper?: Kind;
  hasEscapes: boolean;
  hasTemplates: boolean;
  /** Scala: `$$` and `$"` are escapes, and quotes before the closing three belong to the text. */
  isScala?: boolean;
  /** Groovy: `$a.b` is one expression. */
  hasPaths?: boolean;
}

const INTERPOLATION = kind("interpolation");
const DELIMITER = kind("interpolation-punctuation", "punctuation");

const IN_TEXT = allBut("\"'$\\\r\n");
const EXPRESSION_END = charSet("}");
const NAME_START = charSet(`${LETTERS}_`);
const IN_NAME = charSet(`${LETTERS}${DIGITS}_`);

/** Reads from the cursor, where a prefix may stand, a string that opens with one quote or three at `opening`. */
export function readQuoted(scan: Scan, opening: number, quoting: Quoting): true {
  const { codes, cursor } = scan;
  const quote = codes[opening];
  const width = isTriple(codes, opening, quote) ? 3 : 1;
  const token = quoting.wrapper && cursor.open(quoting.wrapper);
  let position = opening + width;
  for (;;) {
    position = skip(codes, position, IN_TEXT);
    const code = codes[position];
    if (code === quote && (width === 1 || isTriple(codes, position, quote))) {
      position += width;
      while (quoting.isScala && width === 3 && codes[position] === quote) position++;
      break;
    }
    if (code === Char.END || (width === 1 && (code === Char.LINE_FEED || code === Char.CARRIAGE_RETURN))) break;
    if (code === Char.DOLLAR && quoting.hasTemplates) position = readTemplate(scan, position, quoting);
    else position = code === Char.BACKSLASH && quoting.hasEscapes ? escapeEnd(codes, position) : position + 1;
  }
  takeText(scan, position);
  if (token !== undefined) cursor.close(token);
  return true;
}

function isTriple(codes: Uint8Array, at: number, quote: number): boolean {
  return codes[at] === quote && codes[at + 1] === quote && codes[at + 2] === quote;
}

/** Reads what a dollar begins, if anything, and gives the position where the text goes on. */
function readTemplate(scan: Scan, dollar: number, { isScala, hasPaths }: Quoting): number {
  const { codes, cursor } = scan;
  const next = codes[dollar + 1];
  if (isScala && (next === Char.DOLLAR || next === Char.DOUBLE_QUOTE)) return dollar + 2;
  if (next !== Char.OPEN_BRACE && !NAME_START[next]) return dollar + 1;
  takeText(scan, dollar);
  const token = cursor.open(INTERPOLATION);
  if (next === Char.OPEN_BRACE) {
    cursor.take(DELIMITER, dollar + 2);
    scan.nested(undefined, EXPRESSION_END);
    takeSign(scan, Char.CLOSE_BRACE, DELIMITER);
  } else {
    cursor.take(DELIMITER, dollar + 1);
    let end = skip(codes, dollar + 1, IN_NAME);
    while (hasPaths && codes[end] === Char.DOT && NAME_START[codes[end + 1]]) end = skip(codes, end + 1, IN_NAME);
    cursor.take(BINDING, end);
  }
  cursor.close(token);
  return cursor.position;
}
