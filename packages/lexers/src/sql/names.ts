// Tells SQL's keywords from its names.
import { Char } from "../shared/char.ts";
import { BLANK, UPPER, WHITE_SPACE, WORD, WORD_START } from "../shared/char-set.ts";
import { FUNCTION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import type { WordTable } from "../shared/words.ts";
import { noteKeyword } from "./clients.ts";
import { readPrefixedString } from "./quotes.ts";
import { type Script, wordSet } from "./script.ts";
import { sqlWords, type Word } from "./words.ts";

const AS = wordSet("as");
const ON = wordSet("on");
const INDEX = wordSet("key index");
/** Any soft word before one of these is a keyword, as in `(PARTITION BY` and `(ROWS UNBOUNDED`. */
const AFTER_KEYWORD = wordSet("by unbounded");

let words: WordTable<Word> | undefined;

export function readWord(script: Script): void {
  const { cursor, codes } = script;
  const start = cursor.position;
  if (codes[start] === Char.NON_ASCII && /\s/.test(cursor.text[start])) {
    cursor.position++;
    return;
  }
  const end = skip(codes, start + 1, WORD);
  if (readPrefixedString(script, end)) return;
  words ??= sqlWords();
  const isQualified =
    codes[end] === Char.DOT ? codes[end + 1] !== Char.DOT && !WHITE_SPACE[codes[end + 1]] : isAfterDot(script);
  const word = isQualified ? undefined : words.get(codes, start, end);
  if (word === undefined || (word.isSoft && !isKeywordHere(script, word, end))) readName(script, end, word);
  else {
    if (!word.isSoft) script.hasUpperKeywords = UPPER[codes[end - 1]] !== 0;
    cursor.take(word.kind, end);
    script.expected = word.leadsTo;
    script.keyword = word;
    script.keywordStart = start;
    script.previous = end;
    if (word.leadsTo !== "keyword") script.isInValues = false;
    noteKeyword(script, start, end);
  }
}

function isAfterDot({ codes, cursor }: Script): boolean {
  const { position, start } = cursor;
  return position - 2 >= start && codes[position - 1] === Char.DOT && codes[position - 2] !== Char.DOT;
}

function readName(script: Script, end: number, word: Word | undefined): void {
  const { cursor, codes } = script;
  // `ON` comes before a table in `CREATE INDEX`, and seldom right before a call in a join.
  if (codes[end] === Char.OPEN_PAREN && script.expected !== "object" && !script.follows(ON)) cursor.take(FUNCTION, end);
  else {
    if (word === undefined) script.hasUpperNames = isUpperCase(codes, cursor.position, end);
    cursor.position = end;
  }
  script.passedName();
}

function isUpperCase(codes: Uint8Array, start: number, end: number): boolean {
  return end - start > 1 && UPPER[codes[start]] !== 0 && UPPER[codes[start + 1]] !== 0 && codes[end - 1] < Char.LOWER_A;
}

function isKeywordHere(script: Script, word: Word, end: number): boolean {
  const { cursor, codes, keyword } = script;
  const start = cursor.position;
  const next = skip(codes, end, WHITE_SPACE);
  const code = codes[next];
  const isUpper = isUpperCase(codes, start, end);
  if (script.expected === "keyword") {
    if (cursor.at(":=", next)) return false;
    // An alias needs no `AS`, and only its case gives it away.
    const isAfterOperand = keyword === undefined && script.before() !== Char.SEMICOLON && !script.startsLine();
    return isUpper || word.isType || !(isAfterOperand && script.hasUpperKeywords && endsAlias(script, next));
  }
  if (keyword?.phrases?.get(codes, start, end) && code !== Char.EQUALS) {
    if (isUpper === script.hasUpperKeywords || code === Char.OPEN_PAREN) return true;
  }
  if (codes[end] === Char.OPEN_PAREN && !script.follows(AS) && !INDEX.get(codes, start, end)) return false;
  if (isUpper && !script.hasUpperNames) return true;
  if (word.isType)
    return (
      code === Char.SINGLE_QUOTE || (script.follows(AS) && (code === Char.CLOSE_PAREN || code === Char.OPEN_PAREN))
    );
  if (INDEX.get(codes, start, end) && script.before() === Char.COMMA) return isIndex(script, next);
  return WORD_START[code] !== 0 && AFTER_KEYWORD.get(codes, next, skip(codes, next, WORD)) === true;
}

/** `KEY (a)` and `KEY name (a)` declare an index; `key text` declares a column. */
function isIndex({ codes }: Script, next: number): boolean {
  if (codes[next] === Char.OPEN_PAREN || codes[next] === Char.BACKTICK) return true;
  const end = skip(codes, next, WORD);
  return end > next && !words?.get(codes, next, end) && codes[skip(codes, end, BLANK)] === Char.OPEN_PAREN;
}

function endsAlias({ codes }: Script, next: number): boolean {
  return !WORD_START[codes[next]] || words?.get(codes, next, skip(codes, next, WORD))?.isSoft === false;
}
