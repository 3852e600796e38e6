// TOML 1.1.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BEYOND_ASCII, BLANK, charSet, DIGIT, DIGITS, IN_LINE, LETTERS, WORD } from "../shared/char-set.ts";
import { dateEnd, timeEnd } from "../shared/dates.ts";
import { BOOLEAN, COMMENT, type Kind, kind, NUMBER, PUNCTUATION, STRING } from "../shared/kinds.ts";
import { escapeEnd, exponentEnd, lineEnd, quotedEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

const TABLE = kind("table", "class-name");
const KEY = kind("key", "property");
const DATE = kind("date", "number");
const LITERALS = new WordTable<Kind>([
  ["true false", BOOLEAN],
  ["inf +inf -inf nan +nan -nan", NUMBER],
]);

const IN_BARE_KEY = charSet(`${LETTERS}${DIGITS}${BEYOND_ASCII}_-`);
const IN_BARE_VALUE = allBut(' \t\n\r,=#"[]{}');
const IN_LITERAL_STRING = allBut("'\n\r");
const IN_DIGITS = charSet(`${DIGITS}_`);
const BASE_LETTER = charSet("xob");

export default function toml(cursor: Cursor): void {
  const { codes } = cursor;
  let arrays = 0;
  let inlineTables = 0;
  let beginsLine = true;
  let mayBeKey = true;
  for (;;) {
    const start = skip(codes, cursor.position, BLANK);
    const code = codes[start];
    cursor.position = start;
    switch (code) {
      case Char.END:
        return;
      case Char.LINE_FEED:
      case Char.CARRIAGE_RETURN:
        cursor.position++;
        beginsLine = mayBeKey = true;
        continue;
      case Char.HASH:
        cursor.take(COMMENT, lineEnd(codes, start));
        break;
      case Char.OPEN_BRACKET:
        if (beginsLine && arrays === 0 && readHeader(cursor)) inlineTables = 0;
        else {
          arrays++;
          cursor.take(PUNCTUATION, start + 1);
        }
        break;
      case Char.CLOSE_BRACKET:
        if (arrays > 0) arrays--;
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.OPEN_BRACE:
      case Char.CLOSE_BRACE:
        inlineTables = Math.max(0, inlineTables + (code === Char.OPEN_BRACE ? 1 : -1));
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.COMMA:
      case Char.EQUALS:
        cursor.take(PUNCTUATION, start + 1);
        break;
      default:
        if (!mayBeKey || !readKey(cursor)) readValue(cursor);
        // No array holds a key, so one that seems to was left open.
        else if (inlineTables === 0) arrays = 0;
    }
    beginsLine = false;
    mayBeKey = code === Char.OPEN_BRACE || code === Char.COMMA;
  }
}

/** The end of a key with all its dotted parts; `from` if none stands there. */
function keyEnd(codes: Uint8Array, from: number): number {
  for (let part = from, end = from; ; ) {
    const isQuoted = codes[part] === Char.DOUBLE_QUOTE || codes[part] === Char.SINGLE_QUOTE;
    const partEnd = isQuoted ? lineStringEnd(codes, part) : skip(codes, part, IN_BARE_KEY);
    if (partEnd === part) return end;
    end = partEnd;
    const dot = skip(codes, end, BLANK);
    if (codes[dot] !== Char.DOT) return end;
    part = skip(codes, dot + 1, BLANK);
  }
}

function readKey(cursor: Cursor): boolean {
  const { codes, position } = cursor;
  const end = keyEnd(codes, position);
  const isKey = end > position && codes[skip(codes, end, BLANK)] === Char.EQUALS;
  if (isKey) cursor.take(KEY, end);
  return isKey;
}

/** Reads the opening brackets and the name of `[table]` or `[[array]]`, if that is what stands here. */
function readHeader(cursor: Cursor): boolean {
  const { codes, position } = cursor;
  const isArray = codes[position + 1] === Char.OPEN_BRACKET;
  const name = skip(codes, position + (isArray ? 2 : 1), BLANK);
  const end = keyEnd(codes, name);
  if (end === name || codes[skip(codes, end, BLANK)] === Char.COMMA) return false;
  cursor.take(PUNCTUATION, position + 1);
  if (isArray) cursor.take(PUNCTUATION, position + 2);
  cursor.position = name;
  cursor.take(TABLE, end);
  return true;
}

function readValue(cursor: Cursor): void {
  const { codes, position: start } = cursor;
  const first = codes[start];
  if (first === Char.DOUBLE_QUOTE || first === Char.SINGLE_QUOTE) {
    const isTriple = codes[start + 1] === first && codes[start + 2] === first;
    cursor.take(STRING, isTriple ? multiLineStringEnd(codes, start) : lineStringEnd(codes, start));
    return;
  }
  const moment = Math.max(dateEnd(codes, start), timeEnd(codes, start));
  if (moment > start) {
    cursor.take(DATE, moment);
    return;
  }
  const end = skip(codes, start, IN_BARE_VALUE);
  const literal = numberEnd(codes, start) === end ? NUMBER : LITERALS.get(codes, start, end);
  if (literal) cursor.take(literal, end);
  else cursor.position = end;
}

function numberEnd(codes: Uint8Array, start: number): number {
  const first = codes[start] === Char.PLUS || codes[start] === Char.MINUS ? start + 1 : start;
  if (!DIGIT[codes[first]]) return start;
  if (BASE_LETTER[codes[first + 1]] && codes[first] === Char.DIGIT_0) return skip(codes, first, WORD);
  const whole = skip(codes, first, IN_DIGITS);
  return exponentEnd(codes, codes[whole] === Char.DOT ? skip(codes, whole + 1, IN_DIGITS) : whole, IN_DIGITS);
}

function lineStringEnd(codes: Uint8Array, opening: number): number {
  if (codes[opening] === Char.DOUBLE_QUOTE) return quotedEnd(codes, opening);
  const closer = skip(codes, opening + 1, IN_LITERAL_STRING);
  return IN_LINE[codes[closer]] ? closer + 1 : closer;
}

/** One or two quotes may stand just before the closing three. */
function multiLineStringEnd(codes: Uint8Array, opening: number): number {
  const quote = codes[opening];
  for (let position = opening + 3, quotes = 0; ; ) {
    const code = codes[position];
    if (code === Char.END || (quotes >= 3 && code !== quote)) return position;
    quotes = code === quote ? quotes + 1 : 0;
    position = code === Char.BACKSLASH && quote === Char.DOUBLE_QUOTE ? escapeEnd(codes, position) : position + 1;
  }
}
