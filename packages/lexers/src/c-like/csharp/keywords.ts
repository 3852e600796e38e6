// Where the contextual words of C# are keywords.
import { Char } from "../../shared/char.ts";
import { BEYOND_ASCII, BLANK, charSet, DIGITS, LETTERS, WHITE_SPACE } from "../../shared/char-set.ts";
import { skip } from "../../shared/readers.ts";
import { after, afterSign, afterWord, beforeWord, isBeforeWord, startsLine } from "../context.ts";
import { groupEnd } from "../rules.ts";
import type { Scan } from "../scan.ts";
import { argumentsEnd, typeEnd } from "./types.ts";

const OPERAND_START = charSet(`${LETTERS}${DIGITS}${BEYOND_ASCII}_@$"'([{!-<>`);

/** These follow an operand, so the word before one is a name. */
export const isBeforeInfixWord = beforeWord(
  "and as ascending by descending equals in into is on or orderby select switch when where with",
);
const isBeforeIn = beforeWord("in");
const isAfterMember = afterSign("\0{};]");
const isAfterAccess = afterWord("internal private protected readonly");

export function isBeforeName(scan: Scan, end: number): boolean {
  return isBeforeWord(scan, end) && !isBeforeInfixWord(scan, end);
}

/** It may stand before a tuple's type too. */
export function isModifier(scan: Scan, end: number): boolean {
  return isBeforeName(scan, end) || (scan.cursor.at(" (", end) && isBeforeWord(scan, groupEnd(scan.codes, end + 1)));
}

export function isBeforeOperand(scan: Scan, end: number): boolean {
  const { codes } = scan;
  const next = skip(codes, end, WHITE_SPACE);
  if (next === end) return codes[end] === Char.OPEN_PAREN;
  const isOperator = codes[next] === Char.EXCLAMATION && codes[next + 1] === Char.EQUALS;
  return OPERAND_START[codes[next]] !== 0 && !isOperator && !isBeforeInfixWord(scan, end);
}

export function isInQuery(scan: Scan, end: number): boolean {
  return scan.clause === "query" && isBeforeOperand(scan, end);
}

/** `from name in` or `from Type name in`. */
export function isFrom(scan: Scan, end: number): boolean {
  if (!isBeforeName(scan, end)) return false;
  const first = typeEnd(scan, skip(scan.codes, end, BLANK));
  return isBeforeIn(scan, first) || isBeforeIn(scan, scan.nameEnd(skip(scan.codes, first, BLANK)));
}

export function isAccessor(scan: Scan, end: number): boolean {
  if (!isAfterMember(scan) && !isAfterAccess(scan)) return false;
  const next = skip(scan.codes, end, WHITE_SPACE);
  return scan.codes[next] === Char.SEMICOLON || scan.codes[next] === Char.OPEN_BRACE || scan.cursor.at("=>", next);
}

/** `extension<T>(T receiver) {`. */
export function isExtension(scan: Scan, end: number): boolean {
  const opener = argumentsEnd(scan.codes, end);
  if (scan.codes[opener] !== Char.OPEN_PAREN || !(startsLine(scan) || isAfterMember(scan))) return false;
  const closed = groupEnd(scan.codes, opener);
  return after(scan, closed) === Char.OPEN_BRACE || isBeforeWord(scan, closed);
}
