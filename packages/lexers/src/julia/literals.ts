// Comments, strings, characters and numbers.
import type { Cursor } from "@fenceline/tokenizer";
import { numberEnd, REGEX } from "../scripting/pieces.ts";
import type { Source } from "../scripting/source.ts";
import { NONE, quoting, readOnceOrTripleQuoted } from "../scripting/strings.ts";
import { Char } from "../shared/char.ts";
import { charSet, DIGIT, IN_LINE, LETTER, WORD } from "../shared/char-set.ts";
import { CHARACTER, COMMENT, NUMBER, STRING } from "../shared/kinds.ts";
import { escapeEnd, lineEnd, skip } from "../shared/readers.ts";

const TEXT = quoting(STRING, Char.DOLLAR);
const PREFIXED = quoting(STRING, NONE, LETTER);
const PATTERN = quoting(REGEX, NONE, LETTER);
const SIGN = charSet("+-");

/** `#= … =#` nests. */
export function readComment(cursor: Cursor): void {
  const { codes, position: start } = cursor;
  if (codes[start + 1] !== Char.EQUALS) {
    cursor.take(COMMENT, lineEnd(codes, start));
    return;
  }
  let position = start + 2;
  for (let depth = 1; depth > 0 && codes[position] !== Char.END; position++) {
    if (cursor.at("=#", position)) depth--;
    else if (cursor.at("#=", position)) depth++;
    else continue;
    position++;
  }
  cursor.take(COMMENT, position);
}

/** A string or a command. One that follows a name, which begins at the cursor, is a macro's and holds no code. */
export function readString(source: Source, opening: number): void {
  const { cursor } = source;
  readOnceOrTripleQuoted(source, opening === cursor.position ? TEXT : cursor.at('r"') ? PATTERN : PREFIXED, opening);
}

export function readCharacter(cursor: Cursor): boolean {
  const { codes, position: start } = cursor;
  if (!IN_LINE[codes[start + 1]]) return false;
  // The run takes in the digits of an escape, and the second half of a surrogate pair.
  const end = skip(codes, codes[start + 1] === Char.BACKSLASH ? escapeEnd(codes, start + 1) : start + 2, WORD);
  if (codes[end] !== Char.SINGLE_QUOTE) return false;
  cursor.take(CHARACTER, end + 1);
  return true;
}

/** A name may follow at once, as in `2x`, but `1f0` and `2im` are numbers. */
export function readNumber(cursor: Cursor): void {
  const { codes } = cursor;
  let end = numberEnd(codes, cursor.position, true);
  if (codes[end] === Char.LOWER_F) {
    const digits = SIGN[codes[end + 1]] ? end + 2 : end + 1;
    if (DIGIT[codes[digits]]) end = skip(codes, digits, DIGIT);
  }
  cursor.take(NUMBER, cursor.at("im", end) && !WORD[codes[end + 2]] ? end + 2 : end);
}
