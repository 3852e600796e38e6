// Tells SQL's keywords from its names.

import { isWideSpace } from "../c-like/spaces.ts";
import { Char } from "../shared/char.ts";
import { BLANK, DIGIT, UPPER, WHITE_SPACE, WORD, WORD_START } from "../shared/char-set.ts";
import { CLASS_NAME, FUNCTION, kind } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { readPrefixedString } from "./quotes.ts";
import type { Script } from "./script.ts";
import { noteKeyword } from "./statements.ts";
import { setOf, type Word, wordAt } from "./words.ts";

const QUALIFIED = kind("qualified-name", "property");

/** Only a name follows these, whatever its case. */
const BEFORE_NAME = setOf("column exists into references table");
const BEFORE_GRANTEE = setOf("from to");

export function readWord(script: Script): void {
  const { cursor, codes } = script;
  const start = cursor.position;
  if (codes[start] === Char.NON_ASCII && isWideSpace(cursor)) {
    cursor.position++;
    return;
  }
  const end = skip(codes, start + 1, WORD);
  const next = codes[end];
  if ((next === Char.SINGLE_QUOTE || next === Char.AMPERSAND) && readPrefixedString(script, end)) return;
  const isBeforeDot = next === Char.DOT && codes[end + 1] !== Char.DOT && !WHITE_SPACE[codes[end + 1]];
  const word = isBeforeDot || isAfterDot(script) ? undefined : wordAt(codes, start, end);
  if (word === undefined) script.hasUpperNames = isUpperCase(codes, start, end);
  // After `AS` even a reserved word can name a column.
  const isLabel = next === Char.COMMA && script.keyword?.name === "as" && word?.name !== "identity";
  if (word === undefined || isLabel || (word.isSoft && !isKeywordHere(script, word, end))) readName(script, end);
  else takeKeyword(script, word, end);
}

function takeKeyword(script: Script, word: Word, end: number): void {
  if (!word.isSoft) script.hasUpperKeywords = UPPER[script.codes[end - 1]] !== 0;
  if (word.leadsTo !== "keyword") script.isInValues = false;
  script.cursor.take(word.kind, end);
  script.expected = word.leadsTo;
  script.keyword = word;
  script.previous = end;
  if (word.name === "as") script.isCreating = false;
  if (word.isNoted) noteKeyword(script, word.name);
}

function isAfterDot({ codes, cursor }: Script): boolean {
  const { position, start } = cursor;
  return position - 2 >= start && codes[position - 1] === Char.DOT && codes[position - 2] !== Char.DOT;
}

function readName(script: Script, end: number): void {
  // `ON` comes before a table in `CREATE INDEX`, and seldom right before a call in a join.
  const isCall = script.codes[end] === Char.OPEN_PAREN && script.expected !== "object" && script.keyword?.name !== "on";
  const isQualifier = script.codes[end] === Char.DOT && script.codes[end + 1] !== Char.DOT;
  const isCreated = script.isCreating && !isQualifier && (script.expected === "object" || isCall);
  if (isCreated) script.isCreating = false;
  if (isCall) script.cursor.take(FUNCTION, end);
  else if (isCreated) script.cursor.take(CLASS_NAME, end);
  else if (isQualifier || isAfterDot(script)) script.cursor.take(QUALIFIED, end);
  else script.cursor.position = end;
  script.passedName();
}

function isUpperCase(codes: Uint8Array, start: number, end: number): boolean {
  return end - start > 1 && UPPER[codes[start]] !== 0 && UPPER[codes[start + 1]] !== 0 && codes[end - 1] < Char.LOWER_A;
}

function isKeywordHere(script: Script, word: Word, end: number): boolean {
  const { cursor, codes } = script;
  const next = skip(codes, end, WHITE_SPACE);
  const isUpper = isUpperCase(codes, cursor.position, end);
  if (script.isGrant && word.name === "public" && script.follows(BEFORE_GRANTEE)) return true;
  if (script.expected === "keyword")
    return !cursor.at(":=", next) && (isUpper || word.isType || !isAlias(script, next));
  return isPhrase(script, word, isUpper, next) || isKeywordInNamesPlace(script, word, isUpper, end, next);
}

/** An alias needs no `AS`, and then only its case gives it away. */
function isAlias(script: Script, next: number): boolean {
  if (script.keyword || !script.hasUpperKeywords || script.before() === Char.SEMICOLON || script.startsLine())
    return false;
  // A table's option, as in `) Engine=Memory`.
  if (script.codes[next] === Char.EQUALS) return false;
  return !WORD_START[script.codes[next]] || wordFrom(script, next)?.isSoft === false;
}

/** As in `ON CONFLICT` and `WITH DATA`, but not `SET data = 1` or `WITH data AS`. */
function isPhrase(script: Script, word: Word, isUpper: boolean, next: number): boolean {
  const code = script.codes[next];
  if (!script.keyword?.phrases?.has(word.name) || code === Char.EQUALS) return false;
  if (script.keyword.name === "with" && wordFrom(script, next)?.name === "as") return word.name === "recompile";
  return isUpper === script.hasUpperKeywords || word.isType || code === Char.OPEN_PAREN || code === Char.SINGLE_QUOTE;
}

function isKeywordInNamesPlace(script: Script, word: Word, isUpper: boolean, end: number, next: number): boolean {
  const code = script.codes[next];
  const isAfterAs = script.keyword?.name === "as";
  const mayBeIndex = (word.name === "key" || word.name === "index") && script.before() === Char.COMMA;
  const isCall = code === Char.OPEN_PAREN && (next === end || word.isType) && !isAfterAs && !mayBeIndex;
  if (isCall || script.follows(BEFORE_NAME)) return false;
  // No name stands right before a number, as `INTERVAL` and `TOP` do.
  if ((isUpper && !script.hasUpperNames) || DIGIT[code]) return true;
  // `DATE '2025-01-01'` and `CAST(a AS date)`.
  if (word.isType)
    return code === Char.SINGLE_QUOTE || (isAfterAs && (code === Char.CLOSE_PAREN || code === Char.OPEN_PAREN));
  if (mayBeIndex) return isIndex(script, next);
  // `(PARTITION BY`, `(ROWS UNBOUNDED` and `(START WITH`.
  const following = wordFrom(script, next)?.name;
  return following === "by" || following === "unbounded" || (following === "with" && word.name === "start");
}

/** `KEY (a)` and `KEY name (a)` declare an index; `key text` declares a column. */
function isIndex(script: Script, next: number): boolean {
  const { codes } = script;
  if (codes[next] === Char.OPEN_PAREN || codes[next] === Char.BACKTICK) return true;
  return !wordFrom(script, next) && codes[skip(codes, skip(codes, next, WORD), BLANK)] === Char.OPEN_PAREN;
}

function wordFrom({ codes }: Script, start: number): Word | undefined {
  return WORD_START[codes[start]] ? wordAt(codes, start, skip(codes, start, WORD)) : undefined;
}
