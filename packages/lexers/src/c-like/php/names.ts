import { Char } from "../../shared/char.ts";
import { BLANK, charSet, UPPER } from "../../shared/char-set.ts";
import { CONSTANT, FUNCTION, KEYWORD, kind, OPERATOR } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { afterSign, isBeforeColon, isCalled, isConstantName } from "../context.ts";
import { apply, skipSpace, take, takePath, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";
import type { Reader, Rule } from "../syntax.ts";
import { classNamed, isQualified, NAME_START, placeOf } from "./types.ts";

const ARGUMENT_NAME = kind("argument-name", "parameter");
const FUNCTION_DEFINITION = kind("function-definition", "function");
const PACKAGE = kind("package", "namespace");
const ATTRIBUTE_NAME = kind("attribute-class-name", "class-name");
const QUALIFIED_ATTRIBUTE_NAME = kind("attribute-class-name", "class-name", "class-name-fully-qualified");

/** As in `\PHP_EOL` and `__DIR__`. */
const LEADING = charSet("\\_");

const startsArgument = afterSign("(,");

export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const start = cursor.position;
  if (readArgumentName(scan, end)) return true;
  if (scan.clause === "attribute" && !isConstantName(codes, start, end)) {
    return takePath(scan, isQualified(codes, start, end) ? QUALIFIED_ATTRIBUTE_NAME : ATTRIBUTE_NAME, end, "\\");
  }
  if (isCalled(scan, end)) return takePath(scan, FUNCTION, end, "\\");
  const place = placeOf(scan, end);
  if (place) return classNamed(scan, end, place);
  const first = skip(codes, start, LEADING);
  if (isConstantName(codes, first, end) || (first === end - 1 && UPPER[codes[first]])) return take(scan, CONSTANT, end);
  return (scan.before() === Char.PIPE || codes[end] === Char.PIPE) && classNamed(scan, end);
}

export function readArgumentName(scan: Scan, end: number): boolean {
  return startsArgument(scan) && isBeforeColon(scan, end) && take(scan, ARGUMENT_NAME, end);
}

/** Any keyword may name an argument, as in `f(default: 1)`. */
export function unlessArgument(rule: Rule): Reader {
  return (scan, end) => readArgumentName(scan, end) || apply(rule, scan, end);
}

/** Any keyword may name a method too. */
export function readFunction(scan: Scan, end: number): boolean {
  const { cursor } = scan;
  cursor.take(KEYWORD, end);
  skipSpace(scan);
  takeSign(scan, Char.AMPERSAND, OPERATOR);
  return !NAME_START[cursor.peek()] || take(scan, FUNCTION_DEFINITION, scan.nameEnd(cursor.position));
}

/** `namespace A\B`, `use A\B` or `use function A\b`. */
export function readUse(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  cursor.take(KEYWORD, end);
  cursor.position = skip(codes, end, BLANK);
  if (cursor.at("function ") || cursor.at("const ")) {
    cursor.take(KEYWORD, scan.nameEnd(cursor.position));
    skipSpace(scan);
  }
  return !NAME_START[cursor.peek()] || takePath(scan, PACKAGE, scan.nameEnd(cursor.position), "\\");
}
