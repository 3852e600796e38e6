// Most of Kotlin's keywords are soft: `data`, `value` and `get` are common names too.
import { Char } from "../../shared/char.ts";
import { BLANK, charSet, WHITE_SPACE, WORD, WORD_START } from "../../shared/char-set.ts";
import { skip } from "../../shared/readers.ts";
import { WordTable } from "../../shared/words.ts";
import {
  after,
  afterOnLine,
  afterWord,
  beforeWord,
  endsLine,
  isAfterOperand,
  isBeforeWord,
  startsLine,
} from "../context.ts";
import { groupEnd } from "../rules.ts";
import type { Scan } from "../scan.ts";

export const MODIFIERS = `abstract actual annotation companion const data enum expect external final infix inline inner
  internal lateinit open operator override private protected public sealed tailrec value`;

const AFTER_ACCESSOR = charSet("={:");
const NO_OPERAND = charSet("\0\r\n=.,:;)]}?");

/** The other modifiers are common names, which may well end the line before a declaration. */
const NEVER_NAMES = new WordTable([["abstract internal lateinit override private protected public suspend", true]]);

const isBeforeDeclaration = beforeWord(
  `${MODIFIERS} class constructor fun get interface object set suspend typealias val var vararg`,
);
const isBeforeOperatorWord = beforeWord("as else in is to by");
const isAfterVisibility = afterWord("private protected internal public");
const isAfterKeyword = afterWord("val var fun return in is else throw");

export function isModifier(scan: Scan, end: number): boolean {
  if (afterOnLine(scan, end) === Char.AT) return scan.codes[end] !== Char.AT;
  return (
    (isBeforeWord(scan, end) || NEVER_NAMES.get(scan.codes, scan.cursor.position, end) === true) &&
    isBeforeDeclaration(scan, end)
  );
}

/** As in `out T` and `vararg items`, but not `out as T`. */
export function isBeforeName(scan: Scan, end: number): boolean {
  const isBeforeQuoted = scan.codes[end] === Char.SPACE && scan.codes[end + 1] === Char.BACKTICK;
  return isBeforeQuoted || (isBeforeWord(scan, end) && !isBeforeOperatorWord(scan, end));
}

/** Whether the word stands between two operands. */
export function isInfix(scan: Scan, end: number): boolean {
  const before = scan.before();
  const endsType = before === Char.QUESTION || (before === Char.GREATER_THAN && scan.before(2) !== Char.MINUS);
  if (!(endsType || isAfterOperand(scan)) || isAfterKeyword(scan) || !WHITE_SPACE[scan.codes[end]]) return false;
  return !NO_OPERAND[after(scan, end)] || scan.cursor.at(" ::", end);
}

/** `get() = …`, `set(value) {` `private set` or `@Inject get`. */
export function isAccessor(scan: Scan, end: number): boolean {
  const { codes } = scan;
  const opener = skip(codes, end, BLANK);
  if (codes[opener] !== Char.OPEN_PAREN)
    return isAfterVisibility(scan) || (endsLine(scan, end) && isAfterAnnotation(scan));
  // A getter has no parameter and a setter has a name, which tells them from the routes `get("/") {`.
  const isGetter = codes[scan.cursor.position] === Char.LOWER_G;
  if (isAfterKeyword(scan) || (isGetter ? codes[opener + 1] !== Char.CLOSE_PAREN : !WORD_START[codes[opener + 1]])) {
    return false;
  }
  return AFTER_ACCESSOR[after(scan, groupEnd(codes, opener))] !== 0;
}

function isAfterAnnotation(scan: Scan): boolean {
  let back = 1;
  while (WORD[scan.before(back)]) back++;
  return back > 1 && scan.before(back) === Char.AT;
}

/** `context(log: Logger)` before a declaration. */
export function isContext(scan: Scan, end: number): boolean {
  const { codes } = scan;
  return codes[end] === Char.OPEN_PAREN && startsLine(scan) && isBeforeDeclaration(scan, groupEnd(codes, end));
}
