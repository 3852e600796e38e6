import { Char } from "../../shared/char.ts";
import { BLANK, UPPER, WORD_START } from "../../shared/char-set.ts";
import { CLASS_NAME, FUNCTION, KEYWORD, kind } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { afterOnLine, afterWord, isCalled } from "../context.ts";
import { backtickedEnd } from "../literals.ts";
import { dottedEnd, take, takeSeparators } from "../rules.ts";
import type { Scan } from "../scan.ts";

const ANNOTATION = kind("annotation", "builtin");
const LABEL = kind("label", "symbol");

const isDeclaredType = afterWord("class interface object typealias");

export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  if (codes[end] === Char.AT && !WORD_START[codes[end + 1]]) return take(scan, LABEL, end + 1);
  const isCapitalised = UPPER[codes[cursor.position]] !== 0;
  if (isCapitalised && isDeclaredType(scan)) return take(scan, CLASS_NAME, end);
  const next = afterOnLine(scan, end);
  const takesLambda = next === Char.OPEN_BRACE && !isCapitalised && scan.isMember();
  return (next === Char.OPEN_PAREN || takesLambda) && take(scan, FUNCTION, end);
}

export function readBackticked(scan: Scan, from: number): boolean {
  const end = backtickedEnd(scan.codes, from);
  if (end > from && isCalled(scan, end)) return take(scan, FUNCTION, end);
  scan.cursor.position = end;
  return true;
}

/** `import` or `package`, and a path in which no word is a keyword. */
export function readImport(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  cursor.take(KEYWORD, end);
  takeSeparators(scan, dottedEnd(scan, scan.nameEnd(skip(codes, end, BLANK))), ".");
  return true;
}

/** An annotation such as `@file:JvmName`, or the label in `return@forEach`. */
export function readAt(scan: Scan, from: number): boolean {
  const { codes, cursor } = scan;
  if (!WORD_START[codes[from]]) return false;
  const end = scan.nameEnd(from);
  if (scan.previous === cursor.position && WORD_START[scan.before()]) return take(scan, LABEL, end);
  const hasTarget = codes[end] === Char.COLON && WORD_START[codes[end + 1]];
  return take(scan, ANNOTATION, dottedEnd(scan, hasTarget ? scan.nameEnd(end + 1) : end));
}
