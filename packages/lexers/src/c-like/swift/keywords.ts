// Where Swift's contextual words are keywords, and where its reserved ones are not.
import { Char } from "../../shared/char.ts";
import { BLANK, charSet, WORD_START } from "../../shared/char-set.ts";
import { skip } from "../../shared/readers.ts";
import { after, afterOnLine, afterSign, afterWord, beforeWord, isBeforeWord, startsLine } from "../context.ts";
import { apply, groupEnd } from "../rules.ts";
import type { Scan } from "../scan.ts";
import type { Reader, Rule } from "../syntax.ts";

export const MODIFIERS = `convenience distributed dynamic final indirect infix lazy mutating nonisolated nonmutating open
  optional override package postfix prefix required unowned weak`;

const OPERAND_START = charSet("([&");

const isBeforeDeclaration =
  beforeWord(`${MODIFIERS} actor associatedtype case class deinit enum extension fileprivate func
  get import init internal let macro operator private protocol public self set static struct subscript typealias var`);
const isBeforeOperatorWord = beforeWord("as else in is where");
const isBeforeEffect = beforeWord("async throws set get mutating nonmutating");
const isBeforeBinding = beforeWord("let var");
const isBeforeThrows = beforeWord("in rethrows throws");
const isAfterGet = afterWord("get");
const isAfterBrace = afterSign("{}");
const isAfterAccessorWord = afterWord("get set mutating nonmutating");
const startsArgument = afterSign("(,");

/** Almost any keyword may label an argument, as in `f(in: a)` and `func f(for key: Key)`. */
export function unlessLabel(rule: Rule): Reader {
  return (scan, end) => !(startsArgument(scan) && isLabel(scan, end)) && apply(rule, scan, end);
}

function isLabel(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  if (codes[end] === Char.COLON) return true;
  const name = skip(codes, end, BLANK);
  // `case .a, let b:` and `if a, let b: T = c` have the same shape.
  if (!WORD_START[codes[name]] || cursor.at("let ") || cursor.at("var ") || cursor.at("is ")) return false;
  return codes[scan.nameEnd(name)] === Char.COLON;
}

/** As in `open class`, `weak self` and `nonisolated(unsafe) var`. */
export function isModifier(scan: Scan, wordEnd: number): boolean {
  const end = scan.codes[wordEnd] === Char.OPEN_PAREN ? groupEnd(scan.codes, wordEnd) : wordEnd;
  const isCaptured = scan.cursor.at("weak ") || scan.cursor.at("unowned ");
  return isBeforeWord(scan, end) && (isCaptured || isBeforeDeclaration(scan, end));
}

/** As in `any Error`, `some (A & B)` and `actor Bank`. */
export function isBeforeOperand(scan: Scan, end: number): boolean {
  if (scan.codes[end] !== Char.SPACE || (startsArgument(scan) && isLabel(scan, end))) return false;
  if (isBeforeWord(scan, end)) return !isBeforeOperatorWord(scan, end);
  return (
    OPERAND_START[scan.codes[end + 1]] !== 0 && scan.codes[end + 2] !== Char.SPACE && !scan.cursor.at("&&", end + 1)
  );
}

export function isEffect(scan: Scan, end: number): boolean {
  return (
    scan.before() === Char.CLOSE_PAREN || isAfterGet(scan) || isBeforeThrows(scan, end) || isBeforeBinding(scan, end)
  );
}

/** `get {`, `set(value) {`, `{ get set }` or `private(set)`. */
export function isAccessor(scan: Scan, wordEnd: number): boolean {
  const { codes } = scan;
  if (scan.before() === Char.OPEN_PAREN)
    return (
      codes[wordEnd] === Char.CLOSE_PAREN && isBeforeWord(scan, wordEnd + 1) && isBeforeDeclaration(scan, wordEnd + 1)
    );
  if (!isAfterBrace(scan) && !isAfterAccessorWord(scan) && !startsLine(scan)) return false;
  const opener = skip(codes, wordEnd, BLANK);
  if (codes[opener] === Char.OPEN_PAREN) {
    const nameEnd = scan.nameEnd(opener + 1);
    return codes[nameEnd] === Char.CLOSE_PAREN && afterOnLine(scan, nameEnd + 1) === Char.OPEN_BRACE;
  }
  const next = after(scan, wordEnd);
  return next === Char.OPEN_BRACE || next === Char.CLOSE_BRACE || isBeforeEffect(scan, wordEnd);
}

/** As in `nonisolated(unsafe)` and `unowned(safe)`. */
export function qualifiesModifier({ cursor }: Scan): boolean {
  const follows = (text: string): boolean =>
    cursor.position - text.length >= cursor.start && cursor.at(text, cursor.position - text.length);
  return follows("nonisolated(") || follows("unowned(");
}
