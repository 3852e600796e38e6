// The loop over Python's tokens. It follows "Lexical analysis" in the language's reference.
import { type Cursor, idleCursor, keepSpecimens } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGIT, WHITE_SPACE, WORD, WORD_START } from "../shared/char-set.ts";
import { CLASS_NAME, COMMENT, NUMBER, PARAMETER } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { beginsLine, isAssigned, readClass, takeName, WORDS } from "./names.ts";
import { numberEnd } from "./numbers.ts";
import { OUTSIDE, Place } from "./place.ts";
import {
  readAt,
  readCloser,
  readColon,
  readDot,
  readExclamation,
  readOpener,
  readOperator,
  readSeparator,
  SIGN,
} from "./signs.ts";
import { readPrefixed, readString } from "./strings.ts";

const QUOTE = charSet(`"'`);
const FIELD_END = charSet("!:}");

/** Reads to the end or, in a replacement field, to its `!`, `:` or `}`. Returns whether it found one of those. */
export function readCode(cursor: Cursor, isField: boolean): boolean {
  const { codes } = cursor;
  const place = new Place(cursor);
  for (;;) {
    // Outside brackets, a line's end is an annotation's too.
    if (place.annotation === 0 && place.depth === 0 && codes[skip(codes, cursor.position, BLANK)] < Char.SPACE) {
      place.annotation = OUTSIDE;
    }
    const start = skip(codes, cursor.position, WHITE_SPACE);
    const code = codes[start];
    cursor.position = start;
    if (WORD_START[code]) readWord(place, skip(codes, start + 1, WORD));
    else if (code === Char.END) return false;
    else if (code === Char.HASH) {
      cursor.take(COMMENT, lineEnd(codes, start));
      continue;
    } else if (QUOTE[code]) {
      // In `f"{name"`, what seemed to open a string was the end of the outer one.
      if (!readString(cursor, start) && isField) return false;
    } else if (isField && place.depth === 0 && FIELD_END[code] && !cursor.at("!=")) return true;
    else readSign(place, code);
    if (code !== Char.STAR) place.beginsItem = place.depth > 0 && (code === Char.OPEN_PAREN || code === Char.COMMA);
  }
}

function readExpression(cursor: Cursor): boolean {
  return readCode(cursor, true);
}

function readSign(place: Place, code: number): void {
  const { cursor } = place;
  switch (code) {
    case Char.OPEN_PAREN:
    case Char.OPEN_BRACKET:
    case Char.OPEN_BRACE:
      readOpener(place, code);
      break;
    case Char.CLOSE_PAREN:
    case Char.CLOSE_BRACKET:
    case Char.CLOSE_BRACE:
      readCloser(place, code);
      break;
    case Char.COMMA:
    case Char.SEMICOLON:
      readSeparator(place);
      break;
    case Char.COLON:
      readColon(place);
      break;
    case Char.EXCLAMATION:
      readExclamation(place);
      break;
    case Char.DOT:
      readDot(place);
      break;
    case Char.AT:
      readAt(place);
      break;
    default:
      if (SIGN[code]) readOperator(place, code);
      else if (DIGIT[code]) cursor.take(NUMBER, numberEnd(cursor.codes, cursor.position));
      else cursor.position++;
  }
}

function readWord(place: Place, end: number): void {
  const { cursor } = place;
  const { codes, position: start } = cursor;
  const after = codes[end];
  if (place.beginsItem && (place.depth === place.signature || isAssigned(codes, end))) {
    cursor.take(PARAMETER, end);
    return;
  }
  if (QUOTE[after] && readPrefixed(cursor, end, readExpression)) return;
  const read = WORDS.get(codes, start, end);
  if (read) {
    read(cursor, end);
    if (read === readClass && cursor.peek() === Char.OPEN_PAREN) place.bases = place.depth + 1;
  }
  // No string may follow a name, so this is the apostrophe of a remark or of output.
  else if (after === Char.SINGLE_QUOTE && WORD_START[codes[end + 1]]) cursor.position = end + 1;
  else if (place.expectsType()) readTypeName(place, end);
  else if (after === Char.COLON && place.depth === 0 && beginsLine(cursor) && codes[end + 1] === Char.SPACE) {
    readAnnotated(place, end);
  } else takeName(cursor, end);
}

/** A call is no type, and two names in a row are prose. */
function readTypeName(place: Place, end: number): void {
  const { cursor } = place;
  const next = cursor.codes[skip(cursor.codes, end, BLANK)];
  if (next !== Char.OPEN_PAREN && !WORD_START[next]) cursor.take(CLASS_NAME, end);
  else {
    place.annotation = OUTSIDE;
    takeName(cursor, end);
  }
}

/** The reference's "Annotated assignment statements": `name: Type`. */
function readAnnotated(place: Place, end: number): void {
  takeName(place.cursor, end);
  readSeparator(place);
  place.annotation = place.depth;
}

keepSpecimens(new Place(idleCursor()));
