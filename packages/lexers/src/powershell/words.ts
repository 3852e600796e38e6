// Bare words: keywords, commands, their parameters and arguments, and the operators that are spelled out.
import { isBeforeEquals, PARAMETER } from "../scripting/pieces.ts";
import { Char } from "../shared/char.ts";
import {
  allBut,
  BLANK,
  type CharSet,
  charSet,
  DIGIT,
  DIGITS,
  LETTER,
  LETTERS,
  UPPER,
  WHITE_SPACE,
  WORD,
} from "../shared/char-set.ts";
import {
  CLASS_NAME,
  CONSTANT,
  FUNCTION,
  KEYWORD,
  type Kind,
  kind,
  NUMBER,
  OPERATOR,
  PROPERTY,
  PUNCTUATION,
} from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { suffixedNumberEnd } from "./literals.ts";
import { Expect, Holds, type Script } from "./state.ts";
import { COMPARISONS, KEYWORDS, type Keyword, OPERATORS, VERBS } from "./vocabulary.ts";

const OPTION = kind("parameter", "variable");
const IN_BARE_WORD = allBut(" \t\n\r;,|&(){}[]'\"`$<>");
const IN_COMMAND = allBut(" \t\n\r;,|&(){}[]'\"`$<>=");
const IN_OPTION = charSet(`${LETTERS}${DIGITS}_-?`);
const IN_TYPE = charSet(`${LETTERS}${DIGITS}_.`);
const BEFORE_BASE = charSet(":,");

/** A word at the start of a statement or after a pipe. */
export function readCommand(script: Script): void {
  const { cursor, codes, holds } = script;
  const start = cursor.position;
  const end = skip(codes, start + 1, IN_COMMAND);
  const isStatement = script.expect === Expect.STATEMENT;
  script.expect = Expect.OPERATOR;
  if (isStatement && holds === Holds.ENUM_MEMBERS) cursor.take(CONSTANT, end);
  else if (isStatement && isBeforeEquals(codes, end)) cursor.take(PROPERTY, end);
  else if (isStatement && holds === Holds.CLAUSES) {
    if (cursor.text.slice(start, end).toLowerCase() === "default") cursor.take(KEYWORD, end);
    else cursor.position = end;
  } else if (!isStatement || !readKeyword(script, end)) {
    cursor.take(FUNCTION, end);
    script.expect = Expect.ARGUMENT;
  }
}

/** A word where an expression goes on: a keyword, as in `} else {`, or a method that a class declares. */
export function readWordInExpression(script: Script): void {
  const { cursor, codes } = script;
  const end = skip(codes, cursor.position + 1, WORD);
  if (script.holds === Holds.ATTRIBUTE_ARGUMENTS) cursor.take(PARAMETER, end);
  else if (codes[end] === Char.MINUS && isCmdlet(codes, cursor.position, skip(codes, end + 1, WORD))) {
    script.expect = Expect.COMMAND;
    readCommand(script);
    return;
  } else if (readKeyword(script, end)) return;
  else if (codes[skip(codes, end, BLANK)] === Char.OPEN_PAREN) cursor.take(FUNCTION, end);
  else cursor.position = end;
  script.expect = Expect.OPERATOR;
}

function readKeyword(script: Script, end: number): boolean {
  const { cursor, codes } = script;
  const keyword = KEYWORDS.get(codes, cursor.position, end);
  if (!keyword || keyword.before?.[codes[skip(codes, end, WHITE_SPACE)]] === 0) return false;
  cursor.take(KEYWORD, end);
  script.expect = keyword.next;
  if (keyword.body !== undefined) script.body = keyword.body;
  readDeclaredNames(script, keyword);
  return true;
}

function readDeclaredNames(script: Script, { names }: Keyword): void {
  if (!names) return;
  if (names === "using") takeName(script, KEYWORD, LETTER);
  if (names === "function") takeName(script, FUNCTION, IN_COMMAND);
  else takeName(script, CLASS_NAME, IN_TYPE);
  // Base classes and interfaces.
  const { cursor, codes } = script;
  while (names === "type" && BEFORE_BASE[codes[skip(codes, cursor.position, BLANK)]]) {
    cursor.position = skip(codes, cursor.position, BLANK);
    cursor.take(PUNCTUATION, cursor.position + 1);
    takeName(script, CLASS_NAME, IN_TYPE);
  }
}

function takeName({ cursor, codes }: Script, kind: Kind, characters: CharSet): void {
  cursor.position = skip(codes, cursor.position, BLANK);
  if (WORD[cursor.peek()]) cursor.take(kind, Math.max(cursor.position + 1, skip(codes, cursor.position, characters)));
}

/** An argument is plain, unless it is a number or names a cmdlet. */
export function readArgument({ cursor, codes }: Script): void {
  const start = cursor.position;
  const end = skip(codes, start + 1, IN_BARE_WORD);
  const digits = codes[start] === Char.MINUS ? start + 1 : start;
  if (DIGIT[codes[digits]] && suffixedNumberEnd(codes, digits) === end) cursor.take(NUMBER, end);
  else if (isCmdlet(codes, start, end)) cursor.take(FUNCTION, end);
  else cursor.position = end;
}

/** `Verb-Noun`, with one of the approved verbs. */
function isCmdlet(codes: Uint8Array, start: number, end: number): boolean {
  if (!UPPER[codes[start]]) return false;
  const dash = skip(codes, start, LETTER);
  return (
    codes[dash] === Char.MINUS &&
    UPPER[codes[dash + 1]] !== 0 &&
    skip(codes, dash + 1, WORD) === end &&
    VERBS.get(codes, start, dash) === true
  );
}

/** Takes `-Name`, `--name` or `-eq`. Returns false if no name follows the dash. */
export function readDashed(script: Script): boolean {
  const { cursor, codes } = script;
  const isArgument = script.expect === Expect.ARGUMENT;
  const name = cursor.position + (isArgument && cursor.peek(1) === Char.MINUS ? 2 : 1);
  if (!LETTER[codes[name]] && !(isArgument && codes[name] === Char.QUESTION)) return false;
  const lettersEnd = skip(codes, name + 1, LETTER);
  const end = skip(codes, lettersEnd, IN_OPTION);
  // `Where-Object` takes comparisons as parameters.
  const isComparison = COMPARISONS.get(codes, name, isArgument ? end : lettersEnd) === true;
  if (isArgument) cursor.take(isComparison ? OPERATOR : OPTION, end);
  else if (isComparison || OPERATORS.get(codes, name, lettersEnd)) {
    cursor.take(OPERATOR, lettersEnd);
    script.expect = Expect.OPERAND;
  } else {
    cursor.take(OPTION, end);
    // A `switch` has options, and otherwise this goes on a command from an earlier line.
    if (script.body !== Holds.CLAUSES) script.expect = Expect.ARGUMENT;
  }
  return true;
}
