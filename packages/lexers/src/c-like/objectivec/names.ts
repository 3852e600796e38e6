// Objective-C's names: the parts of selectors, and Cocoa's conventions.
import { Char } from "../../shared/char.ts";
import { charSet, UPPER, WORD } from "../../shared/char-set.ts";
import { CLASS_NAME, CONSTANT, FUNCTION, KEYWORD, OPERATOR, PARAMETER } from "../../shared/kinds.ts";
import { readName as readCName } from "../c/names.ts";
import {
  after,
  afterOnLine,
  afterSign,
  afterWord,
  isAfterOperand,
  isCalled,
  isConstantName,
  startsLine,
} from "../context.ts";
import { take } from "../rules.ts";
import type { Scan } from "../scan.ts";

/** A fence may list methods with no semicolons, so the next one's sign ends a header too. */
const HEADER_END = charSet("{;}-+@#");
/** What may follow a class or a protocol that is no part of a declaration. */
const AFTER_CLASS = charSet("<>.\n\r\0");

const isAfterKeyword = afterWord("case return");
const isBeforeClass = afterSign("[<^");

/** `- (void)name:(Type)value`, from its sign. */
export function readMethod(scan: Scan, afterSign: number): boolean {
  if (afterOnLine(scan, afterSign) !== Char.OPEN_PAREN || !startsLine(scan)) return false;
  scan.cursor.take(OPERATOR, afterSign);
  scan.nested(undefined, HEADER_END, "result");
  return true;
}

export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor, clause } = scan;
  const start = cursor.position;
  if (clause !== "" && readInClause(scan, end)) return true;
  if (isSelectorPart(scan, end)) return take(scan, FUNCTION, end);
  // An argument and the selector's next part look like a declaration.
  const isArgument = scan.before() === Char.COLON && scan.previous === start;
  if (isArgument ? isCalled(scan, end) && take(scan, FUNCTION, end) : readCName(scan, end)) return true;
  if (!UPPER[codes[start]])
    return codes[start] === Char.LOWER_K && UPPER[codes[start + 1]] !== 0 && take(scan, CONSTANT, end);
  // Cocoa's constants are spelt as its classes are.
  const isClass =
    isBeforeClass(scan) ||
    AFTER_CLASS[afterOnLine(scan, end)] !== 0 ||
    (scan.before(2) === Char.SPACE && scan.before() === Char.COLON);
  return !scan.isMember() && take(scan, isClass && !isArgument ? CLASS_NAME : CONSTANT, end);
}

function readInClause(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  switch (scan.clause) {
    case "attributes":
      return take(scan, scan.before() === Char.EQUALS ? FUNCTION : KEYWORD, end);
    case "selector":
      return take(scan, FUNCTION, end);
    case "result":
    case "method":
      if (scan.isInParentheses()) {
        const isType = UPPER[codes[cursor.position]] !== 0 && !isConstantName(codes, cursor.position, end);
        return isType && take(scan, CLASS_NAME, end);
      }
      if (scan.clause === "result" || after(scan, end) === Char.COLON) {
        scan.clause = "method";
        return take(scan, FUNCTION, end);
      }
      return scan.before() === Char.CLOSE_PAREN && take(scan, PARAMETER, end);
    default:
      return false;
  }
}

/** In a message, a part of the selector follows the receiver or the last argument with no sign between them. */
function isSelectorPart(scan: Scan, end: number): boolean {
  const next = scan.codes[end];
  if (next !== Char.COLON && afterOnLine(scan, end) !== Char.CLOSE_BRACKET) return false;
  if (scan.previous === scan.cursor.position && scan.before() !== Char.CLOSE_BRACKET) return false;
  return isAfterOperand(scan) && !(WORD[scan.before()] && isAfterKeyword(scan));
}
