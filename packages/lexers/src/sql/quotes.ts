// Strings and quoted names.
import { Char } from "../shared/char.ts";
import { allBut, BEYOND_ASCII, charSet, DIGITS, IN_LINE, LETTERS } from "../shared/char-set.ts";
import { kind, PUNCTUATION, STRING } from "../shared/kinds.ts";
import { lineEnd, past, skip } from "../shared/readers.ts";
import { takeTemplated, templateEnd } from "../templates/tags.ts";
import { isEscape } from "./backslashes.ts";
import { type Script, wordSet } from "./script.ts";
import { noteMysql } from "./statements.ts";
import { setOf } from "./words.ts";

const IDENTIFIER = kind("identifier");

const PREFIXES = wordSet("b e n r x");
const OWN_QUOTES = wordSet("q nq");
const CLOSERS: Record<string, string> = { "[": "]", "(": ")", "{": "}", "<": ">" };
const BEFORE_VALUE = setOf("comment default else ilike like regexp separator then");
const BEFORE_TABLE = setOf("from join");
const BEFORE_SUBSCRIPT = setOf("array");
const BRACKETED_START = charSet(`${LETTERS}${DIGITS}${BEYOND_ASCII}_#@%`);
const IN_BRACKETS = allBut("[]'\r\n");
const COMPARISON = charSet("=<>");

/** `N'…'`, `E'…'`, `U&'…'` or `_utf8'…'`, from the end of the word at the cursor. */
export function readPrefixedString(script: Script, end: number): boolean {
  const { cursor, codes } = script;
  const start = cursor.position;
  if (codes[end] === Char.SINGLE_QUOTE && (codes[start] === Char.UNDERSCORE || PREFIXES.get(codes, start, end))) {
    readString(script, end);
  } else if (codes[end] === Char.SINGLE_QUOTE && OWN_QUOTES.get(codes, start, end) && IN_LINE[codes[end + 1]]) {
    readOwnQuotes(script, end);
  } else if (codes[end] === Char.AMPERSAND && (cursor.at("U&'") || cursor.at("u&'"))) readString(script, end + 1);
  else return false;
  return true;
}

/** Oracle's `q'[it's]'` ends at the match of the sign after its quote. */
function readOwnQuotes(script: Script, opening: number): void {
  const { cursor, codes } = script;
  const sign = String.fromCharCode(codes[opening + 1]);
  cursor.take(STRING, past(codes, opening + 2, `${CLOSERS[sign] ?? sign}'`));
  script.passed("keyword");
}

/** The cursor stands at the prefix, if there is one. */
export function readString(script: Script, opening: number): void {
  script.hasTemplateInString = false;
  const end = stringEnd(script, opening);
  if (script.hasTemplateInString) takeTemplated(script.cursor, STRING, end);
  else script.cursor.take(STRING, end);
  script.passed("keyword");
}

/** A string may span lines, but one that is never closed ends with its first. */
function stringEnd(script: Script, opening: number): number {
  const { codes, hasUnclosedString } = script;
  const quote = codes[opening];
  for (let position = opening + 1; ; position++) {
    const code = codes[position];
    if (code === quote) {
      if (codes[position + 1] !== quote) return position + 1;
      position++;
    } else if (code === Char.BACKSLASH) {
      const next = codes[position + 1];
      if (next === code || (next === quote && isEscaped(script, opening, position))) position++;
    } else if (code === Char.OPEN_BRACE && script.cursor.at("{{ ", position)) {
      // With no space it is more often an array of arrays.
      const end = templateEnd(codes, position);
      script.hasTemplateInString ||= end > 0;
      if (end > 0) position = end - 1;
    } else if (code === Char.END || (hasUnclosedString && !IN_LINE[code])) {
      script.hasUnclosedString = true;
      return lineEnd(codes, opening);
    }
  }
}

function isEscaped(script: Script, opening: number, backslash: number): boolean {
  const { cursor, codes, dialect } = script;
  if (codes[opening] === Char.DOUBLE_QUOTE)
    return dialect === "mysql" || (dialect === "any" && script.doubleQuoted !== "name");
  const prefix = opening === cursor.position + 1 ? codes[cursor.position] : Char.END;
  return prefix === Char.UPPER_E || prefix === Char.LOWER_E || isEscape(script, backslash);
}

/** Double quotes hold a name by the standard and a string in MySQL. With no other sign, a value's place decides. */
export function readDoubleQuoted(script: Script): void {
  const { cursor, codes } = script;
  const end = stringEnd(script, cursor.position);
  if (script.doubleQuoted === undefined) {
    const before = script.before();
    const isQualified = before === Char.DOT || codes[end] === Char.DOT;
    if (isQualified || script.expected === "object" || script.follows(BEFORE_TABLE)) script.doubleQuoted = "name";
    else if (COMPARISON[before] || script.follows(BEFORE_VALUE) || script.isInValues) {
      readString(script, cursor.position);
      return;
    }
  }
  cursor.take(script.doubleQuoted === "string" ? STRING : IDENTIFIER, end);
  script.passedName();
}

/** A name in backticks. */
export function readQuotedName(script: Script): void {
  const { cursor, codes } = script;
  let end = cursor.position + 1;
  while (IN_LINE[codes[end]] && (codes[end] !== Char.BACKTICK || codes[++end] === Char.BACKTICK)) end++;
  const token = cursor.open(IDENTIFIER);
  cursor.take(PUNCTUATION, cursor.position + 1);
  if (end > cursor.position && codes[end - 1] === Char.BACKTICK) cursor.tokens.add(PUNCTUATION, end - 1, end);
  cursor.position = end;
  cursor.close(token);
  script.passedName();
  noteMysql(script);
}

/** `[Order Details]` is a name in T-SQL and SQLite; `tags[1]` and `ARRAY[a]` are PostgreSQL's. */
export function readBracket(script: Script): void {
  const { cursor, codes, dialect } = script;
  const start = cursor.position;
  const isAttached = script.touchesOperand();
  const mayBeName =
    dialect === "any"
      ? !isAttached && !script.follows(BEFORE_SUBSCRIPT) && BRACKETED_START[codes[start + 1]]
      : dialect === "tsql" || dialect === "sqlite";
  const closer = mayBeName ? skip(codes, start + 1, IN_BRACKETS) : start;
  cursor.take(PUNCTUATION, start + 1);
  if (codes[closer] !== Char.CLOSE_BRACKET) {
    script.passed("expression");
    return;
  }
  cursor.position = closer;
  cursor.take(PUNCTUATION, closer + 1);
  script.passedName();
}
