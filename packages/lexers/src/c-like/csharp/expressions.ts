// Names in C#'s expressions that are no values.
import { Char } from "../../shared/char.ts";
import { charSet, DIGITS, LETTERS, UPPER, WORD } from "../../shared/char-set.ts";
import { LOWER } from "../context.ts";
import type { Scan } from "../scan.ts";

/** Room for the longest list of a lambda's parameters. */
const MAX_LIST_LENGTH = 60;

const IN_LIST = charSet(`${LETTERS}${DIGITS}_, `);
const OPERAND_START = charSet(`${LETTERS}${DIGITS}_("`);

/** `a => …` or `(a, b) => …`. A switch's arm has a capital, or a dot before it. */
export function isLambdaParameter({ codes, cursor }: Scan, end: number): boolean {
  if (!LOWER[cursor.peek()]) return false;
  if (codes[end] === Char.SPACE) return codes[end + 1] === Char.EQUALS && codes[end + 2] === Char.GREATER_THAN;
  let closer = end;
  while (IN_LIST[codes[closer]] && closer < end + MAX_LIST_LENGTH) closer++;
  return cursor.at(") =>", closer);
}

/** `(Type)value`. */
export function isCast(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  if (codes[end] !== Char.CLOSE_PAREN || !UPPER[cursor.peek()] || !OPERAND_START[codes[end + 1]]) return false;
  return scan.before() === Char.OPEN_PAREN && !WORD[scan.before(2)];
}
