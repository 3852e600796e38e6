// What `#`, `|` and `$` begin in Rust.
import { Char } from "../../shared/char.ts";
import { charSet, WHITE_SPACE, WORD_START } from "../../shared/char-set.ts";
import { COMMENT, kind, PUNCTUATION, VARIABLE } from "../../shared/kinds.ts";
import { nestingCommentEnd } from "../comments.ts";
import { afterSign, afterWord, LOWER } from "../context.ts";
import { CLOSER, OPENER, take, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";
import { readPrefixed, readQuote, readString } from "./literals.ts";

const ATTRIBUTE = kind("attribute", "attr-name");
const CLOSURE_PARAMETERS = kind("closure-params");
const CLOSURE_BAR = kind("closure-punctuation", "punctuation");
const FRAGMENT_SPECIFIER = kind("fragment-specifier", "punctuation");

const STRING_PREFIX = charSet("bcr");
const PARAMETERS_END = charSet("|;=)]}");

const isAfterOpening = afterSign("\0=([{,:;");
const isAfterClosureWord = afterWord("move async return static");

/** `#[…]` or `#![…]`. Only its literals, comments and brackets are tokens of their own. */
export function readAttribute(scan: Scan, afterHash: number): boolean {
  const { codes, cursor } = scan;
  const bracket = codes[afterHash] === Char.EXCLAMATION ? afterHash + 1 : afterHash;
  if (codes[bracket] !== Char.OPEN_BRACKET) return false;
  const token = cursor.open(ATTRIBUTE);
  cursor.position = bracket;
  let depth = 0;
  do {
    const start = cursor.position;
    const code = codes[start];
    if (OPENER[code] || CLOSER[code]) {
      depth += OPENER[code] ? 1 : -1;
      cursor.take(PUNCTUATION, start + 1);
    } else if (!readInAttribute(scan, code, start)) cursor.position++;
  } while (depth > 0 && cursor.peek() !== Char.END);
  cursor.close(token);
  return true;
}

function readInAttribute(scan: Scan, code: number, start: number): boolean {
  if (code === Char.DOUBLE_QUOTE) return readString(scan, start + 1);
  if (code === Char.SINGLE_QUOTE) return readQuote(scan, start + 1);
  if (code === Char.SLASH) {
    const end = nestingCommentEnd(scan.codes, start);
    return end > start && take(scan, COMMENT, end);
  }
  if (!WORD_START[code]) return false;
  const end = scan.nameEnd(start);
  if (!STRING_PREFIX[code] || end - start > 2 || !readPrefixed(scan, end)) scan.cursor.position = end;
  return true;
}

/** A bar opens a closure only where an operand may stand. One with a space after it leads a pattern. */
export function readClosureParameters(scan: Scan, afterBar: number): boolean {
  const { codes, cursor } = scan;
  const isAfterArrow = scan.before() === Char.GREATER_THAN && scan.before(2) === Char.EQUALS;
  if (WHITE_SPACE[codes[afterBar]] || !(isAfterOpening(scan) || isAfterArrow || isAfterClosureWord(scan))) return false;
  const token = cursor.open(CLOSURE_PARAMETERS);
  cursor.take(CLOSURE_BAR, afterBar);
  scan.nested(undefined, PARAMETERS_END);
  takeSign(scan, Char.PIPE, CLOSURE_BAR);
  cursor.close(token);
  return true;
}

/** `$name`, or `$name:expr` in a macro's pattern. */
export function readMacroVariable(scan: Scan, from: number): boolean {
  const { codes, cursor } = scan;
  if (!WORD_START[codes[from]]) return false;
  const end = scan.nameEnd(from);
  cursor.take(VARIABLE, end);
  if (codes[end] !== Char.COLON || !LOWER[codes[end + 1]]) return true;
  cursor.take(PUNCTUATION, end + 1);
  return take(scan, FRAGMENT_SPECIFIER, scan.nameEnd(end + 1));
}
