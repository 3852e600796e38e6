// JSON as people show it: with comments, with single quotes or bare keys, and often only a part of it.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BLANK, DIGIT, WHITE_SPACE, WORD, WORD_START } from "../shared/char-set.ts";
import { BOOLEAN, COMMENT, type Kind, kind, NUMBER, OPERATOR, PROPERTY, PUNCTUATION, STRING } from "../shared/kinds.ts";
import { exponentEnd, lineEnd, past, quotedEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

const LITERALS = new WordTable<Kind>([
  ["true false", BOOLEAN],
  ["null", kind("null", "keyword")],
]);

export default function json(cursor: Cursor): void {
  const { codes } = cursor;
  for (;;) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    cursor.position = start;
    switch (codes[start]) {
      case Char.END:
        return;
      case Char.DOUBLE_QUOTE:
      case Char.SINGLE_QUOTE:
        readString(cursor);
        break;
      case Char.OPEN_BRACE:
      case Char.CLOSE_BRACE:
      case Char.OPEN_BRACKET:
      case Char.CLOSE_BRACKET:
      case Char.OPEN_PAREN:
      case Char.CLOSE_PAREN:
      case Char.COMMA:
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.COLON:
        cursor.take(OPERATOR, start + 1);
        break;
      case Char.SLASH:
        readSlash(cursor);
        break;
      default:
        readBare(cursor);
    }
  }
}

function readString(cursor: Cursor): void {
  const { codes, position } = cursor;
  // The apostrophe in a remark such as `it's optional` opens nothing.
  if (codes[position] === Char.SINGLE_QUOTE && position > cursor.start && WORD[codes[position - 1]]) {
    cursor.position++;
    return;
  }
  const end = quotedEnd(codes, position);
  cursor.take(codes[skip(codes, end, WHITE_SPACE)] === Char.COLON ? PROPERTY : STRING, end);
}

function readSlash(cursor: Cursor): void {
  const { codes, position } = cursor;
  if (cursor.peek(1) === Char.SLASH) cursor.take(COMMENT, lineEnd(codes, position));
  else if (cursor.peek(1) === Char.STAR) cursor.take(COMMENT, past(codes, position + 2, "*/"));
  else cursor.position++;
}

function readBare(cursor: Cursor): void {
  const { codes, position } = cursor;
  const digits = codes[position] === Char.MINUS ? position + 1 : position;
  if (DIGIT[codes[digits]]) cursor.take(NUMBER, numberEnd(codes, digits));
  else if (WORD_START[codes[position]]) {
    const end = skip(codes, position, WORD);
    const isKey = codes[skip(codes, end, BLANK)] === Char.COLON;
    const literal = isKey ? PROPERTY : LITERALS.get(codes, position, end);
    if (literal) cursor.take(literal, end);
    else cursor.position = end;
  } else cursor.position++;
}

function numberEnd(codes: Uint8Array, from: number): number {
  const whole = skip(codes, from, DIGIT);
  const hasFraction = codes[whole] === Char.DOT && DIGIT[codes[whole + 1]];
  return exponentEnd(codes, hasFraction ? skip(codes, whole + 1, DIGIT) : whole);
}
