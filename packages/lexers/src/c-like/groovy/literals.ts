import { Char } from "../../shared/char.ts";
import { IN_LINE } from "../../shared/char-set.ts";
import { kind, STRING } from "../../shared/kinds.ts";
import { past } from "../../shared/readers.ts";
import { afterSign, afterWord } from "../context.ts";
import { take } from "../rules.ts";
import type { Scan } from "../scan.ts";
import { type Quoting, readQuoted } from "../templates.ts";

const REGEX = kind("regex");

const PLAIN: Quoting = { hasEscapes: true, hasTemplates: false };
const TEMPLATE: Quoting = {
  wrapper: kind("interpolation-string"),
  hasEscapes: true,
  hasTemplates: true,
  hasPaths: true,
};

const isAfterOperatorOrOpener = afterSign("\0=([{,:;~&|?!");
const isAfterKeyword = afterWord("assert case in return");

export function readString(scan: Scan, afterQuote: number): boolean {
  return readQuoted(scan, afterQuote - 1, scan.cursor.peek() === Char.DOUBLE_QUOTE ? TEMPLATE : PLAIN);
}

/** `/…/` stands only where an operand may. It spans lines only after `~`, or if its first line is empty. */
export function readSlashy(scan: Scan, from: number): boolean {
  const { codes } = scan;
  if (!isAfterOperatorOrOpener(scan) && !isAfterKeyword(scan)) return false;
  const maySpanLines = scan.before() === Char.TILDE || (scan.before() === Char.EQUALS && !IN_LINE[codes[from]]);
  for (let at = from; maySpanLines ? codes[at] !== Char.END : IN_LINE[codes[at]]; at++) {
    if (codes[at] === Char.SLASH) return take(scan, REGEX, at + 1);
    if (codes[at] === Char.BACKSLASH && codes[at + 1] === Char.SLASH) at++;
  }
  return false;
}

/** `$/…/$`. */
export function readDollarSlashy(scan: Scan, slash: number): boolean {
  return scan.codes[slash] === Char.SLASH && take(scan, STRING, past(scan.codes, slash + 1, "/$"));
}
