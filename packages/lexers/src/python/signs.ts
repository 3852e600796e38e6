// The reference's "Operators and delimiters", and what each tells of the names after it.
import { Char } from "../shared/char.ts";
import { charSet, DIGIT, WORD } from "../shared/char-set.ts";
import { CLASS_NAME, FUNCTION, NUMBER, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { readDecorator, takeName } from "./names.ts";
import { numberEnd } from "./numbers.ts";
import { OUTSIDE, type Place } from "./place.ts";

export const SIGN = charSet("-+*/%<>=&|^~");

export function readOpener(place: Place, code: number): void {
  const { cursor } = place;
  const { tokens } = cursor;
  place.depth++;
  // Only the name after `def` is a function.
  if (tokens.length > 0 && tokens.kind(tokens.length - 1) === FUNCTION) place.signature = place.depth;
  // A call within a type, as in `Annotated[int, Field(gt=low)]`, holds values.
  if (code === Char.OPEN_PAREN) {
    place.annotation = OUTSIDE;
    if (place.depth !== place.bases) place.bases = OUTSIDE;
  }
  cursor.take(PUNCTUATION, cursor.position + 1);
}

export function readCloser(place: Place, code: number): void {
  if (code === Char.CLOSE_PAREN) {
    if (place.depth === place.signature) place.signature = OUTSIDE;
    place.bases = OUTSIDE;
  }
  place.endAnnotation();
  if (place.depth > 0) place.depth--;
  place.cursor.take(PUNCTUATION, place.cursor.position + 1);
}

export function readSeparator(place: Place): void {
  place.endAnnotation();
  place.cursor.take(PUNCTUATION, place.cursor.position + 1);
}

export function readColon(place: Place): void {
  const { cursor } = place;
  if (cursor.peek(1) === Char.EQUALS) cursor.take(OPERATOR, cursor.position + 2);
  else {
    readSeparator(place);
    if (place.depth === place.signature) place.annotation = place.depth;
  }
}

export function readOperator(place: Place, code: number): void {
  const { cursor } = place;
  if (code === Char.EQUALS) place.endAnnotation();
  else if (code === Char.MINUS && cursor.peek(1) === Char.GREATER_THAN) place.annotation = place.depth;
  cursor.take(OPERATOR, skip(cursor.codes, cursor.position + 1, SIGN));
}

export function readExclamation({ cursor }: Place): void {
  if (cursor.peek(1) === Char.EQUALS) cursor.take(OPERATOR, cursor.position + 2);
  else cursor.position++;
}

export function readAt(place: Place): void {
  if (!readDecorator(place.cursor)) readOperator(place, Char.AT);
}

/** An attribute is never a keyword or a builtin. */
export function readDot(place: Place): void {
  const { cursor } = place;
  const { codes, position } = cursor;
  const next = codes[position + 1];
  if (DIGIT[next]) cursor.take(NUMBER, numberEnd(codes, position));
  else if (next === Char.DOT && codes[position + 2] === Char.DOT) cursor.take(PUNCTUATION, position + 3);
  else {
    cursor.take(PUNCTUATION, position + 1);
    if (!WORD[next] || (next === Char.LOWER_I && cursor.at("import "))) return;
    const end = skip(codes, position + 1, WORD);
    if (place.expectsType() && codes[end] !== Char.OPEN_PAREN) cursor.take(CLASS_NAME, end);
    else takeName(cursor, end);
  }
}
