import { Char } from "../../shared/char.ts";
import { UPPER, WORD_START } from "../../shared/char-set.ts";
import { CLASS_NAME, FUNCTION, kind } from "../../shared/kinds.ts";
import { afterOnLine, afterWord, isAfterDoubleColon, isCalled } from "../context.ts";
import { backtickedEnd } from "../literals.ts";
import { afterTypeArguments, capitalisedKind } from "../names.ts";
import { dottedEnd, take } from "../rules.ts";
import type { Scan } from "../scan.ts";

const ANNOTATION = kind("annotation", "builtin");
const LABEL = kind("label", "symbol");

const isDeclaredType = afterWord("class interface object typealias");

export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  if (codes[end] === Char.AT && !WORD_START[codes[end + 1]]) return take(scan, LABEL, end + 1);
  if (UPPER[codes[cursor.position]]) {
    if (isDeclaredType(scan)) return take(scan, CLASS_NAME, end);
    return take(scan, codes[end] === Char.OPEN_PAREN ? FUNCTION : capitalisedKind(scan, end), end);
  }
  const next = codes[end] === Char.LESS_THAN ? afterTypeArguments(scan, end) : afterOnLine(scan, end);
  const takesLambda = next === Char.OPEN_BRACE;
  const isReference = isAfterDoubleColon(scan);
  return (next === Char.OPEN_PAREN || takesLambda || isReference) && take(scan, FUNCTION, end);
}

export function readBackticked(scan: Scan, from: number): boolean {
  const end = backtickedEnd(scan.codes, from);
  if (end > from && isCalled(scan, end)) return take(scan, FUNCTION, end);
  scan.cursor.position = end;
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
