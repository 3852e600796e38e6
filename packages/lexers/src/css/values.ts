// What stands in a declaration or after an at-keyword. `sass` adds SCSS's variables, operators and comments.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, DIGIT, HEX_DIGIT, LETTER, WHITE_SPACE } from "../shared/char-set.ts";
import {
  BOOLEAN,
  FUNCTION,
  KEYWORD,
  type Kind,
  kind,
  NUMBER,
  OPERATOR,
  PROPERTY,
  PUNCTUATION,
  STRING,
  VARIABLE,
} from "../shared/kinds.ts";
import { exponentEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { NAME, nameEnd, stringEnd, takeComment } from "./pieces.ts";
import { takeUrl } from "./url.ts";

/** Where the values stand, which decides the words that are keywords. */
export type Place = "declaration" | "at-rule" | "sass-rule";

const IMPORTANT = kind("important");
const HEX_COLOUR = kind("hexcode", "color");
const SASS_FLAG = kind("statement", "keyword");
const PLACEHOLDER = kind("placeholder", "selector");

const SELECTOR_ARGUMENT = kind("selector-function-argument", "selector");
const IN_CONDITION = allBut("{};\n");

const CONDITION_WORDS = new WordTable([["and not only or", KEYWORD]]);
const SASS_VALUES: [string, Kind][] = [
  ["true false", BOOLEAN],
  ["null", kind("null", "keyword")],
  ["and not or", OPERATOR],
];
const SASS_WORDS = new WordTable(SASS_VALUES);
const SASS_RULE_WORDS = new WordTable([
  ...SASS_VALUES,
  ["from if in through to using", KEYWORD],
  ["as hide show with", kind("module-modifier", "keyword")],
]);

/** Reads up to the `;`, `{` or `}` that ends the statement, and stops before it. */
export function readValues(cursor: Cursor, sass: boolean, place: Place): void {
  const { codes } = cursor;
  for (;;) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    const code = codes[start];
    // White space before a block is no part of an at-rule.
    if (code === Char.OPEN_BRACE || code === Char.CLOSE_BRACE || code === Char.END) return;
    cursor.position = start;
    switch (code) {
      case Char.SEMICOLON:
        return;
      case Char.OPEN_PAREN:
      case Char.CLOSE_PAREN:
      case Char.OPEN_BRACKET:
      case Char.CLOSE_BRACKET:
      case Char.COLON:
      case Char.COMMA:
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.DOUBLE_QUOTE:
      case Char.SINGLE_QUOTE:
        cursor.take(STRING, stringEnd(codes, start, sass));
        break;
      case Char.HASH:
        readHash(cursor, sass);
        break;
      case Char.DOLLAR:
        if (sass && NAME[codes[start + 1]]) readVariable(cursor);
        else cursor.position++;
        break;
      case Char.EXCLAMATION:
        readFlag(cursor, sass);
        break;
      default:
        if (startsNumber(codes, start)) cursor.take(NUMBER, numberEnd(codes, start));
        else if (startsName(codes, start)) readName(cursor, sass, place);
        else if (!takeComment(cursor, sass)) readSign(cursor, sass);
    }
  }
}

/** Reads `#{ … }`. */
export function readInterpolation(cursor: Cursor): void {
  cursor.take(PUNCTUATION, cursor.position + 2);
  if (!cursor.enter()) return;
  readValues(cursor, true, "declaration");
  cursor.leave();
  const closer = skip(cursor.codes, cursor.position, BLANK);
  if (cursor.codes[closer] !== Char.CLOSE_BRACE) return;
  cursor.position = closer;
  cursor.take(PUNCTUATION, closer + 1);
}

function startsNumber(codes: Uint8Array, start: number): boolean {
  const unsigned = codes[start] === Char.MINUS || codes[start] === Char.PLUS ? start + 1 : start;
  return DIGIT[codes[codes[unsigned] === Char.DOT ? unsigned + 1 : unsigned]] === 1;
}

function startsName(codes: Uint8Array, start: number): boolean {
  const code = codes[start];
  return code === Char.MINUS ? NAME[codes[start + 1]] === 1 : NAME[code] === 1 || code === Char.BACKSLASH;
}

/** With its unit. */
function numberEnd(codes: Uint8Array, start: number): number {
  let end = skip(codes, start + 1, DIGIT);
  if (codes[end] === Char.DOT && DIGIT[codes[end + 1]]) end = skip(codes, end + 1, DIGIT);
  end = exponentEnd(codes, end);
  return codes[end] === Char.PERCENT ? end + 1 : skip(codes, end, LETTER);
}

function readName(cursor: Cursor, sass: boolean, place: Place): void {
  const { codes, position: start } = cursor;
  const end = nameEnd(codes, start);
  let found: Kind | undefined;
  if (codes[end] === Char.OPEN_PAREN) {
    if (takeUrl(cursor, end, sass)) return;
    if (place === "at-rule" && cursor.at("selector(")) {
      readSelectorCondition(cursor, end);
      return;
    }
    found = FUNCTION;
  } else if (codes[skip(codes, end, BLANK)] === Char.COLON) found = PROPERTY;
  else if (codes[start] === Char.MINUS && codes[start + 1] === Char.MINUS) found = VARIABLE;
  else if (place === "at-rule") found = CONDITION_WORDS.get(codes, start, end);
  else if (sass) found = (place === "sass-rule" ? SASS_RULE_WORDS : SASS_WORDS).get(codes, start, end);
  if (found) cursor.take(found, end);
  else cursor.position = end;
}

/** Reads `selector(` and the selector after it, as in `@supports selector(:has(*))`. */
function readSelectorCondition(cursor: Cursor, parenthesis: number): void {
  const { codes } = cursor;
  cursor.take(FUNCTION, parenthesis);
  cursor.take(PUNCTUATION, parenthesis + 1);
  let end = parenthesis + 1;
  for (let depth = 0; IN_CONDITION[codes[end]]; end++) {
    if (codes[end] === Char.OPEN_PAREN) depth++;
    else if (codes[end] === Char.CLOSE_PAREN && depth-- === 0) break;
  }
  if (end > cursor.position) cursor.take(SELECTOR_ARGUMENT, end);
}

function readVariable(cursor: Cursor): void {
  const { codes } = cursor;
  const end = skip(codes, cursor.position + 1, NAME);
  const property = codes[skip(codes, end, BLANK)] === Char.COLON ? cursor.open(PROPERTY) : -1;
  cursor.take(VARIABLE, end);
  if (property >= 0) cursor.close(property);
}

function readHash(cursor: Cursor, sass: boolean): void {
  const { codes, position: start } = cursor;
  if (sass && codes[start + 1] === Char.OPEN_BRACE) {
    readInterpolation(cursor);
    return;
  }
  const end = skip(codes, start + 1, NAME);
  if (end > start + 3 && skip(codes, start + 1, HEX_DIGIT) === end) cursor.take(HEX_COLOUR, end);
  else cursor.position = end;
}

function readFlag(cursor: Cursor, sass: boolean): void {
  const { codes, position: start } = cursor;
  const end = skip(codes, start + 1, LETTER);
  if (end === start + 1) readSign(cursor, sass);
  else if (end - start === "!important".length) cursor.take(IMPORTANT, end);
  else if (sass) cursor.take(SASS_FLAG, end);
  else cursor.position = end;
}

/** In SCSS a sign with white space around it is an operator. */
function readSign(cursor: Cursor, sass: boolean): void {
  const { codes, position: start } = cursor;
  const end = codes[start + 1] === Char.EQUALS ? start + 2 : start + 1;
  const spaced = start > cursor.start && WHITE_SPACE[codes[start - 1]] && WHITE_SPACE[codes[end]];
  if (sass && spaced && codes[start] !== Char.AMPERSAND) cursor.take(OPERATOR, end);
  else if (sass && codes[start] === Char.PERCENT && LETTER[codes[start + 1]])
    cursor.take(PLACEHOLDER, skip(codes, start + 1, NAME));
  else cursor.position++;
}
