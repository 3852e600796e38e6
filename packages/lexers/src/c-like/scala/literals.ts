import { Char } from "../../shared/char.ts";
import { charSet, IN_LINE, WORD_START } from "../../shared/char-set.ts";
import { CHARACTER, FUNCTION, kind, OPERATOR, PUNCTUATION } from "../../shared/kinds.ts";
import { backtickedEnd, character } from "../literals.ts";
import { take } from "../rules.ts";
import type { Scan } from "../scan.ts";
import { type Quoting, readQuoted } from "../templates.ts";

export const OPERATOR_SIGNS = "!#%&*+-/:<=>?@\\^|~";

const SYMBOL = kind("symbol");
const INTERPOLATED = kind("string-interpolation");
const IN_OPERATOR = charSet(OPERATOR_SIGNS);

const PLAIN: Quoting = { hasEscapes: true, hasTemplates: false, isScala: true };
const MULTILINE: Quoting = { ...PLAIN, hasEscapes: false };
const TEMPLATE: Quoting = { ...PLAIN, hasTemplates: true };
const MULTILINE_TEMPLATE: Quoting = { ...MULTILINE, hasTemplates: true };

export function readString(scan: Scan, afterQuote: number): boolean {
  return readQuoted(scan, afterQuote - 1, scan.cursor.at('"""') ? MULTILINE : PLAIN);
}

/** Any name that touches a string is its interpolator, as in `s"…"` and `sql"…"`. */
export function readInterpolated(scan: Scan, opening: number): boolean {
  const { cursor } = scan;
  const token = cursor.open(INTERPOLATED);
  cursor.take(FUNCTION, opening);
  readQuoted(scan, opening, cursor.at('"""') ? MULTILINE_TEMPLATE : TEMPLATE);
  cursor.close(token);
  return true;
}

/** A character, a symbol or quoted name such as `'a`, or the quote before a macro's `{` or `[`. */
export function readQuote(scan: Scan, from: number): boolean {
  const { codes } = scan;
  if (codes[from] === Char.BACKSLASH) return character(scan, from);
  if (IN_LINE[codes[from]] && codes[from + 1] === Char.SINGLE_QUOTE) return take(scan, CHARACTER, from + 2);
  return WORD_START[codes[from]] ? take(scan, SYMBOL, scan.nameEnd(from)) : take(scan, OPERATOR, from);
}

export function readBackticked(scan: Scan, from: number): boolean {
  scan.cursor.position = backtickedEnd(scan.codes, from);
  return true;
}

/** Any run of signs is an operator, up to a comment. */
export function readOperator(scan: Scan, from: number): boolean {
  const { codes, cursor } = scan;
  let end = from;
  while (IN_OPERATOR[codes[end]] && !cursor.at("//", end) && !cursor.at("/*", end)) end++;
  return take(scan, end === from && cursor.peek() === Char.COLON ? PUNCTUATION : OPERATOR, end);
}
