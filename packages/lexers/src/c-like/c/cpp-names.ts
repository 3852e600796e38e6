import { Char } from "../../shared/char.ts";
import {
  BEYOND_ASCII,
  BLANK,
  charSet,
  DIGITS,
  LETTERS,
  UPPER,
  WHITE_SPACE,
  WORD_START,
} from "../../shared/char-set.ts";
import { CLASS_NAME, FUNCTION, KEYWORD, type Kind, kind, NAMESPACE, OPERATOR } from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { afterOnLine, afterWord, isBeforeColon, isCalled, startsLine } from "../context.ts";
import { plainString } from "../literals.ts";
import { followsType } from "../names.ts";
import { dottedEnd, skipSpace, take, takeSeparators, takeSign, typeArgumentsEnd } from "../rules.ts";
import type { Scan } from "../scan.ts";
import { readName } from "./names.ts";
import { readHeaderName } from "./preprocessor.ts";

const GENERIC_FUNCTION = kind("generic-function");
const GENERIC = kind("generic", "class-name");
const BASE_CLAUSE = kind("base-clause");
const MODULE = kind("module");

const IN_ARGUMENTS = charSet(`${LETTERS}${DIGITS}${BEYOND_ASCII}_ \t\r\n,.:*&()[]+`);
const BASES_END = charSet("{;)}");

const isAfterExport = afterWord("export");

export function readCppName(scan: Scan, end: number): boolean {
  const { codes, cursor, clause } = scan;
  const next = codes[end];
  // Type arguments have a type's colour as a whole.
  if (clause === "generic") return isCalled(scan, end) && take(scan, FUNCTION, end);
  if (next === Char.COLON && codes[end + 1] === Char.COLON) {
    return take(scan, UPPER[codes[cursor.position]] ? CLASS_NAME : NAMESPACE, end);
  }
  if (clause === "bases") return take(scan, CLASS_NAME, end);
  if (next === Char.LESS_THAN && readTemplate(scan, end)) return true;
  if (clause === "arguments") return readName(scan, end) || take(scan, CLASS_NAME, end);
  // `Point{1, 2}`, but not `Point origin{}`.
  const isLiteral = next === Char.OPEN_BRACE && UPPER[codes[cursor.position]] !== 0 && !followsType(scan);
  return isLiteral ? take(scan, CLASS_NAME, end) : readName(scan, end);
}

/** A name with `<…>`: a function if it is called, and else a type. */
function readTemplate(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const argumentsEnd = typeArgumentsEnd(codes, end, IN_ARGUMENTS);
  if (argumentsEnd === end) return false;
  if (isCalled(scan, argumentsEnd)) return takeGeneric(scan, FUNCTION, end, argumentsEnd);
  cursor.take(CLASS_NAME, end);
  if (scan.clause !== "arguments") scan.bounded(undefined, argumentsEnd, "arguments");
  return true;
}

/** The name in `using Name = Type;`. */
export function readAlias(scan: Scan, end: number): boolean {
  if (afterOnLine(scan, end) !== Char.EQUALS) return false;
  scan.begin("arguments");
  return take(scan, CLASS_NAME, end);
}

/** `static_cast<T>` and its kin. */
export function readCast(scan: Scan, end: number): boolean {
  const argumentsEnd = typeArgumentsEnd(scan.codes, end, IN_ARGUMENTS);
  return argumentsEnd === end ? take(scan, KEYWORD, end) : takeGeneric(scan, KEYWORD, end, argumentsEnd);
}

function takeGeneric(scan: Scan, nameKind: Kind, nameEnd: number, argumentsEnd: number): true {
  const token = scan.cursor.open(GENERIC_FUNCTION);
  scan.cursor.take(nameKind, nameEnd);
  scan.bounded(GENERIC, argumentsEnd, "generic");
  scan.cursor.close(token);
  return true;
}

/** The name after `class`, with what it derives from. */
export function readClassName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  cursor.take(CLASS_NAME, end);
  if (cursor.at(" final") && scan.nameEnd(end + 1) === end + " final".length) {
    cursor.position++;
    cursor.take(KEYWORD, cursor.position + "final".length);
  }
  if (!isBeforeColon(scan, cursor.position)) return true;
  cursor.position = skip(codes, cursor.position, WHITE_SPACE);
  takeSign(scan, Char.COLON, OPERATOR);
  skipSpace(scan);
  scan.nested(BASE_CLAUSE, BASES_END, "bases");
  return true;
}

/** `import` and `module` are keywords only at the start of a line, and before a module or a header. */
export function readModule(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const start = skip(codes, end, BLANK);
  const first = codes[start];
  const isHeader = first === Char.DOUBLE_QUOTE || (first === Char.LESS_THAN && WORD_START[codes[start + 1]]);
  const isNamed = isHeader || WORD_START[first] || isBeforeColon(scan, end);
  if (!(isNamed || first === Char.SEMICOLON) || !(startsLine(scan) || isAfterExport(scan))) return false;
  cursor.take(KEYWORD, end);
  if (!isNamed || cursor.at(":private", start)) return true;
  cursor.position = start;
  const token = cursor.open(MODULE);
  if (first === Char.DOUBLE_QUOTE) plainString(scan, start + 1);
  else if (isHeader) readHeaderName(scan);
  else {
    do takeSeparators(scan, dottedEnd(scan, scan.nameEnd(cursor.position)), ".");
    while (takeSign(scan, Char.COLON, OPERATOR));
  }
  cursor.close(token);
  return true;
}
