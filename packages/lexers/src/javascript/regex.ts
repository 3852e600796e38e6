// Regular expression literals, in the vocabulary of Prism's `regex` grammar.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { charSet, DIGIT, DIGITS, HEX_DIGIT, IN_LINE, LETTER, LETTERS } from "../shared/char-set.ts";
import { type Kind, kind } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { Expect } from "./scopes.ts";
import { NAME, type Script } from "./script.ts";

const REGEX = kind("regex");
const DELIMITER = kind("regex-delimiter");
const SOURCE = kind("regex-source", "language-regex");
const FLAGS = kind("regex-flags");
const CLASS = kind("char-class");
const CLASS_PUNCTUATION = kind("char-class-punctuation", "punctuation");
const NEGATION = kind("char-class-negation", "operator");
const RANGE = kind("range");
const RANGE_PUNCTUATION = kind("range-punctuation", "operator");
const SET = kind("char-set", "class-name");
const ESCAPE = kind("escape");
const SPECIAL_ESCAPE = kind("special-escape", "escape");
const BACKREFERENCE = kind("backreference", "keyword");
const ANCHOR = kind("anchor", "function");
const GROUP = kind("group", "punctuation");
const GROUP_NAME = kind("group-name", "variable");
const QUANTIFIER = kind("quantifier", "number");
const ALTERNATION = kind("alternation", "keyword");

const SYNTAX = charSet("\\(){}[]^$+*?|.");
const SET_LETTER = charSet("dswpDSWP");
const IN_ESCAPE_BRACES = charSet(`${LETTERS}${DIGITS}_=`);
const COUNT = charSet(`${DIGITS},`);
const MODIFIER = charSet("ims-");

/** Reads a regex from its slash. Returns false, having done nothing, if none closes on this line. */
export function readRegex(script: Script): boolean {
  const { cursor, codes } = script;
  if (cursor.position < script.noRegexBefore) return false;
  const end = sourceEnd(codes, cursor.position + 1);
  if (codes[end] !== Char.SLASH) {
    script.noRegexBefore = end;
    return false;
  }
  const regex = cursor.open(REGEX);
  cursor.take(DELIMITER, cursor.position + 1);
  const source = cursor.open(SOURCE);
  cursor.within(end, readSource);
  cursor.close(source);
  cursor.take(DELIMITER, end + 1);
  if (LETTER[cursor.peek()]) cursor.take(FLAGS, skip(codes, cursor.position, LETTER));
  cursor.close(regex);
  script.expect = Expect.OPERATOR;
  return true;
}

function sourceEnd(codes: Uint8Array, from: number): number {
  let isInClass = false;
  let position = from;
  for (let code = codes[from]; IN_LINE[code] && (isInClass || code !== Char.SLASH); code = codes[++position]) {
    if (code === Char.BACKSLASH && IN_LINE[codes[position + 1]]) position++;
    else if (code === Char.OPEN_BRACKET || code === Char.CLOSE_BRACKET) isInClass = code === Char.OPEN_BRACKET;
  }
  return position;
}

function readSource(cursor: Cursor): void {
  const { codes } = cursor;
  for (let code = cursor.peek(); code !== Char.END; code = cursor.peek()) {
    const next = cursor.position + 1;
    if (SYNTAX[code] === 0) cursor.position = next;
    else if (code === Char.BACKSLASH) readEscape(cursor);
    else if (code === Char.OPEN_BRACKET) readClass(cursor);
    else if (code === Char.OPEN_PAREN) readGroupOpener(cursor);
    else if (code === Char.CLOSE_PAREN) cursor.take(GROUP, next);
    else if (code === Char.DOT) cursor.take(SET, next);
    else if (code === Char.PIPE) cursor.take(ALTERNATION, next);
    else if (code === Char.CARET || code === Char.DOLLAR) cursor.take(ANCHOR, next);
    else {
      const end = quantifierEnd(codes, cursor.position);
      if (end === cursor.position) cursor.position = next;
      else cursor.take(QUANTIFIER, codes[end] === Char.QUESTION ? end + 1 : end);
    }
  }
}

function quantifierEnd(codes: Uint8Array, start: number): number {
  const code = codes[start];
  if (code === Char.STAR || code === Char.PLUS || code === Char.QUESTION) return start + 1;
  if (code !== Char.OPEN_BRACE || !DIGIT[codes[start + 1]]) return start;
  const end = skip(codes, start + 1, COUNT);
  return codes[end] === Char.CLOSE_BRACE ? end + 1 : start;
}

/** The end of one character, or of one escape. */
function atomEnd(codes: Uint8Array, start: number): number {
  const letter = codes[start + 1];
  if (codes[start] !== Char.BACKSLASH || letter === Char.END) return start + 1;
  let end = start + 2;
  if (
    codes[end] === Char.OPEN_BRACE &&
    (letter === Char.LOWER_U || letter === Char.LOWER_P || letter === Char.UPPER_P)
  ) {
    const closing = skip(codes, end + 1, IN_ESCAPE_BRACES);
    return codes[closing] === Char.CLOSE_BRACE ? closing + 1 : end;
  }
  if (letter === Char.LOWER_C) return LETTER[codes[end]] ? end + 1 : end;
  const furthest = end + (letter === Char.LOWER_U ? 4 : letter === Char.LOWER_X ? 2 : 0);
  while (end < furthest && HEX_DIGIT[codes[end]]) end++;
  return end;
}

function escapeKind(letter: number): Kind {
  if (SYNTAX[letter]) return SPECIAL_ESCAPE;
  return SET_LETTER[letter] ? SET : ESCAPE;
}

function readEscape(cursor: Cursor): void {
  const { codes, position } = cursor;
  const letter = cursor.peek(1);
  if (letter === Char.LOWER_B || letter === Char.UPPER_B) cursor.take(ANCHOR, position + 2);
  else if (letter >= Char.DIGIT_1 && letter <= Char.DIGIT_9) cursor.take(BACKREFERENCE, position + 2);
  else if (cursor.at("\\k<")) readNamed(cursor, BACKREFERENCE);
  else cursor.take(escapeKind(letter), atomEnd(codes, position));
}

/** `(?<name>` or `\k<name>`. */
function readNamed(cursor: Cursor, outer: Kind): void {
  const token = cursor.open(outer);
  cursor.position += "(?<".length;
  if (NAME[cursor.peek()]) cursor.take(GROUP_NAME, skip(cursor.codes, cursor.position, NAME));
  if (cursor.peek() === Char.GREATER_THAN) cursor.position++;
  cursor.close(token);
}

function readGroupOpener(cursor: Cursor): void {
  const { codes, position } = cursor;
  if (cursor.peek(1) !== Char.QUESTION) cursor.take(GROUP, position + 1);
  else if (cursor.peek(2) === Char.LESS_THAN && NAME[cursor.peek(3)]) readNamed(cursor, GROUP);
  else {
    const sign = cursor.peek(2) === Char.LESS_THAN ? position + 3 : skip(codes, position + 2, MODIFIER);
    cursor.take(GROUP, codes[sign] === Char.END ? sign : sign + 1);
  }
}

function readClass(cursor: Cursor): void {
  const { codes } = cursor;
  const token = cursor.open(CLASS);
  cursor.take(CLASS_PUNCTUATION, cursor.position + 1);
  if (cursor.peek() === Char.CARET) cursor.take(NEGATION, cursor.position + 1);
  while (isInClass(cursor.peek())) {
    const end = atomEnd(codes, cursor.position);
    const isSet = cursor.peek() === Char.BACKSLASH && SET_LETTER[cursor.peek(1)];
    if (codes[end] === Char.MINUS && isInClass(codes[end + 1]) && !isSet) {
      const range = cursor.open(RANGE);
      readAtom(cursor, ESCAPE);
      cursor.take(RANGE_PUNCTUATION, end + 1);
      readAtom(cursor, ESCAPE);
      cursor.close(range);
    } else readAtom(cursor, escapeKind(cursor.peek(1)));
  }
  if (cursor.peek() === Char.CLOSE_BRACKET) cursor.take(CLASS_PUNCTUATION, cursor.position + 1);
  cursor.close(token);
}

function isInClass(code: number): boolean {
  return code !== Char.CLOSE_BRACKET && code !== Char.END;
}

function readAtom(cursor: Cursor, ifEscape: Kind): void {
  if (cursor.peek() === Char.BACKSLASH) cursor.take(ifEscape, atomEnd(cursor.codes, cursor.position));
  else cursor.position++;
}
