// Swift's names, and what `#`, `@`, `$` and a backtick make of one.
import { Char } from "../../shared/char.ts";
import { BLANK, charSet, DIGIT, IN_LINE, UPPER, WORD, WORD_START } from "../../shared/char-set.ts";
import {
  BOOLEAN,
  CLASS_NAME,
  CONSTANT,
  FUNCTION,
  kind,
  NUMBER,
  OPERATOR,
  PARAMETER,
  PUNCTUATION,
} from "../../shared/kinds.ts";
import { skip } from "../../shared/readers.ts";
import { WordTable } from "../../shared/words.ts";
import { afterOnLine, beforeWord, isTypeName, startsLine } from "../context.ts";
import { backtickedEnd, runEnd } from "../literals.ts";
import { apply, take } from "../rules.ts";
import type { Scan } from "../scan.ts";
import type { Rule } from "../syntax.ts";
import { readExtendedRegex, readString } from "./literals.ts";

export const LABEL = kind("label", "important");
const ATTRIBUTE = kind("attribute", "atrule");
const SHORT_ARGUMENT = kind("short-argument");
const DIRECTIVE = kind("directive", "property");
const DIRECTIVE_NAME = kind("directive-name");
const MACRO = kind("other-directive", "property");

const IN_VERSION = charSet("0123456789.");
const IN_CONDITION_OPERATOR = charSet("!&|<>=");
const CONDITION_PUNCTUATION = charSet("(),");

const HASHED = new WordTable<Rule>([
  ["if elseif else endif", readDirective],
  [
    "colorLiteral column dsohandle file fileID fileLiteral filePath function imageLiteral line",
    kind("literal", "constant"),
  ],
]);

const MAX_CONDITION_LENGTH = 100;
const BEFORE_STATEMENT = charSet(" \t}");
const CONDITIONAL = new WordTable([["catch else for if switch while", true]]);

const isBeforeLoop = beforeWord("for repeat while");

export function readName(scan: Scan, end: number): boolean {
  const { codes, cursor } = scan;
  const start = cursor.position;
  if (isTypeName(codes, start, end)) return take(scan, CLASS_NAME, end);
  const next = afterOnLine(scan, end);
  if (next === Char.OPEN_PAREN) return take(scan, FUNCTION, end);
  // A trailing closure, which cannot stand in a condition.
  if (next === Char.OPEN_BRACE && scan.isMember() && !isInCondition(scan)) return take(scan, FUNCTION, end);
  if (scan.isInParentheses() && isParameter(scan, end, next)) return take(scan, PARAMETER, end);
  if (UPPER[codes[start]] || (codes[start] === Char.LOWER_K && UPPER[codes[start + 1]]))
    return take(scan, CONSTANT, end);
  return codes[end] === Char.COLON && startsLine(scan) && isBeforeLoop(scan, end + 1) && take(scan, LABEL, end);
}

/** An argument's label, or either name in `(for key: Key)`. */
function isParameter(scan: Scan, end: number, next: number): boolean {
  const { codes } = scan;
  if (codes[end] === Char.COLON) return scan.before() !== Char.QUESTION && !scan.isMember();
  return WORD_START[next] !== 0 && codes[scan.nameEnd(skip(codes, end, BLANK))] === Char.COLON;
}

/** Whether the line begins with `if`, `for` or the like. */
function isInCondition(scan: Scan): boolean {
  const { codes, cursor } = scan;
  const limit = Math.max(cursor.start, cursor.position - MAX_CONDITION_LENGTH);
  let start = cursor.position;
  while (start > limit && IN_LINE[codes[start - 1]]) start--;
  start = skip(codes, start, BEFORE_STATEMENT);
  return WORD_START[codes[start]] !== 0 && CONDITIONAL.get(codes, start, scan.nameEnd(start)) === true;
}

export function readAttribute(scan: Scan, from: number): boolean {
  return WORD_START[scan.codes[from]] !== 0 && take(scan, ATTRIBUTE, scan.nameEnd(from));
}

export function readBackticked(scan: Scan, from: number): boolean {
  scan.cursor.position = backtickedEnd(scan.codes, from);
  return true;
}

/** `$0`, or the projection `$name`. */
export function readDollar(scan: Scan, from: number): boolean {
  const end = scan.nameEnd(from);
  if (DIGIT[scan.codes[from]]) return take(scan, SHORT_ARGUMENT, end);
  scan.cursor.position = end;
  return true;
}

export function readHash(scan: Scan, from: number): boolean {
  const { codes, cursor } = scan;
  if (WORD_START[codes[from]]) {
    const end = scan.nameEnd(from);
    return apply(HASHED.get(codes, from, end) ?? MACRO, scan, end);
  }
  const opener = runEnd(codes, from, Char.HASH);
  if (codes[opener] === Char.DOUBLE_QUOTE) return readString(scan, opener + 1);
  if (codes[opener] === Char.SLASH) return readExtendedRegex(scan, opener + 1);
  cursor.position = opener;
  return true;
}

/** `#if` with its condition, in which names are plain. */
function readDirective(scan: Scan, nameEnd: number): boolean {
  const { codes, cursor } = scan;
  const token = cursor.open(DIRECTIVE);
  cursor.take(DIRECTIVE_NAME, nameEnd);
  for (let end = nameEnd; ; end = cursor.position) {
    const start = skip(codes, end, BLANK);
    const code = codes[start];
    cursor.position = start;
    if (DIGIT[code]) cursor.take(NUMBER, skip(codes, start, IN_VERSION));
    else if (IN_CONDITION_OPERATOR[code]) cursor.take(OPERATOR, skip(codes, start, IN_CONDITION_OPERATOR));
    else if (CONDITION_PUNCTUATION[code]) cursor.take(PUNCTUATION, start + 1);
    else if (WORD[code]) {
      const wordEnd = scan.nameEnd(start);
      if (scan.tables.words.get(codes, start, wordEnd) === BOOLEAN) cursor.take(BOOLEAN, wordEnd);
      cursor.position = wordEnd;
    } else {
      cursor.position = end;
      break;
    }
  }
  cursor.close(token);
  return true;
}
