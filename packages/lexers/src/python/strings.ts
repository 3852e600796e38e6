import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, IN_LINE, LETTER } from "../shared/char-set.ts";
import { kind, PUNCTUATION, STRING } from "../shared/kinds.ts";
import { escapeEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

/** Reads the expression of a replacement field. Returns false if it was left open, so that its string ends too. */
export type ReadExpression = (cursor: Cursor) => boolean;

interface Prefix {
  hasFields: boolean;
  isRaw: boolean;
}

interface Quoting {
  quote: number;
  isTriple: boolean;
  isRaw: boolean;
  readExpression: ReadExpression;
}

const TRIPLE_QUOTED = kind("triple-quoted-string", "string");
const FORMATTED = kind("string-interpolation");
const FIELD = kind("interpolation");
const CONVERSION = kind("conversion-option", "punctuation");
const FORMAT_SPEC = kind("format-spec");

const PREFIXES = new WordTable<Prefix>(
  [
    ["b u r br rb ur", { hasFields: false, isRaw: false }],
    ["f t", { hasFields: true, isRaw: false }],
    ["fr rf tr rt", { hasFields: true, isRaw: true }],
  ],
  { ignoreCase: true },
);
const IN_STRING = allBut("\"'\\\n\r");
const IN_FORMATTED = allBut("\"'\\{}\n\r");

function isTriple(codes: Uint8Array, at: number, quote: number): boolean {
  return codes[at] === quote && codes[at + 1] === quote && codes[at + 2] === quote;
}

/** Reads a string whose prefix, such as `rb`, ends at `opening`. Returns false if the word is no prefix. */
export function readPrefixed(cursor: Cursor, opening: number, readExpression: ReadExpression): boolean {
  const { codes } = cursor;
  const prefix = PREFIXES.get(codes, cursor.position, opening);
  if (!prefix) return false;
  const quote = codes[opening];
  if (prefix.hasFields && cursor.enter()) {
    const quoting = { quote, isTriple: isTriple(codes, opening, quote), isRaw: prefix.isRaw, readExpression };
    readFormatted(cursor, opening, quoting);
    cursor.leave();
  } else readString(cursor, opening);
  return true;
}

/** Reads a string that has no fields, and tells whether it was closed. Even in a raw one, `\"` does not close it. */
export function readString(cursor: Cursor, opening: number): boolean {
  const { codes } = cursor;
  const quote = codes[opening];
  const width = isTriple(codes, opening, quote) ? 3 : 1;
  const kind = width === 3 ? TRIPLE_QUOTED : STRING;
  for (let position = opening + width; ; ) {
    position = skip(codes, position, IN_STRING);
    const code = codes[position];
    if (code === Char.BACKSLASH) position = escapeEnd(codes, position);
    else if (code === quote && (width === 1 || isTriple(codes, position, quote))) {
      cursor.take(kind, position + width);
      return true;
    } else if (code === Char.END || (width === 1 && !IN_LINE[code])) {
      cursor.take(kind, position);
      return false;
    } else position++;
  }
}

/** Reads an f-string or a t-string. */
function readFormatted(cursor: Cursor, opening: number, quoting: Quoting): void {
  const { codes } = cursor;
  const token = cursor.open(FORMATTED);
  const width = quoting.isTriple ? 3 : 1;
  for (let position = opening + width; ; ) {
    position = textEnd(codes, position, quoting);
    const code = codes[position];
    if (code === Char.CLOSE_BRACE) position++;
    else if (code === Char.OPEN_BRACE && codes[position + 1] === code) position += 2;
    else {
      const end = code === quoting.quote ? position + width : position;
      if (end > cursor.position) cursor.take(STRING, end);
      if (code !== Char.OPEN_BRACE || !readField(cursor, quoting)) break;
      position = cursor.position;
    }
  }
  cursor.close(token);
}

/** Where literal text stops: at a brace, at the closing quotes, or where the string must end without them. */
function textEnd(codes: Uint8Array, from: number, quoting: Quoting): number {
  for (let position = from; ; ) {
    position = skip(codes, position, IN_FORMATTED);
    const code = codes[position];
    if (code === Char.BACKSLASH) {
      const next = codes[position + 1];
      const namesCharacter = next === Char.UPPER_N && codes[position + 2] === Char.OPEN_BRACE && !quoting.isRaw;
      if (namesCharacter) position += "\\N{".length;
      else position = next === Char.OPEN_BRACE || next === Char.CLOSE_BRACE ? position + 1 : escapeEnd(codes, position);
    } else if (code === Char.END || code === Char.OPEN_BRACE || code === Char.CLOSE_BRACE) return position;
    else if (quoting.isTriple ? isTriple(codes, position, quoting.quote) : code === quoting.quote || !IN_LINE[code]) {
      return position;
    } else position++;
  }
}

/** Reads `{expression!conversion:spec}`, and tells whether its string goes on. */
function readField(cursor: Cursor, quoting: Quoting): boolean {
  const { codes } = cursor;
  const token = cursor.open(FIELD);
  cursor.take(PUNCTUATION, cursor.position + 1);
  let goesOn = quoting.readExpression(cursor);
  if (cursor.peek() === Char.EXCLAMATION) cursor.take(CONVERSION, skip(codes, cursor.position + 1, LETTER));
  if (cursor.peek() === Char.COLON) goesOn = readSpec(cursor, quoting);
  if (cursor.peek() === Char.CLOSE_BRACE) cursor.take(PUNCTUATION, cursor.position + 1);
  cursor.close(token);
  return goesOn;
}

function readSpec(cursor: Cursor, quoting: Quoting): boolean {
  cursor.take(PUNCTUATION, cursor.position + 1);
  for (;;) {
    const end = textEnd(cursor.codes, cursor.position, quoting);
    if (end > cursor.position) cursor.take(FORMAT_SPEC, end);
    if (cursor.peek() !== Char.OPEN_BRACE) return true;
    if (!cursor.enter()) return false;
    const goesOn = readField(cursor, quoting);
    cursor.leave();
    if (!goesOn) return false;
  }
}
