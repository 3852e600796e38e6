// Python's tracebacks: frames with their line of code, and the exception at the end.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGIT, DIGITS, LETTERS, UPPER, WHITE_SPACE } from "../shared/char-set.ts";
import { CLASS_NAME, COMMENT, FUNCTION, KEYWORD, NUMBER, OPERATOR, STRING } from "../shared/kinds.ts";
import { lineEnd, quotedEnd, skip } from "../shared/readers.ts";
import python from "./python.ts";

const IN_DOTTED_NAME = charSet(`${LETTERS}${DIGITS}_.`);
const POINTER = charSet("^~ ");
/** An exception group draws its tree before each line. */
const IN_MARGIN = charSet(" \t|");
const HEADINGS = ["Traceback (", "During handling of", "The above exception", "+ Exception Group Traceback"];

export default function pytb(cursor: Cursor): void {
  const { codes } = cursor;
  let isAfterFrame = false;
  while (cursor.peek() !== Char.END) {
    const line = cursor.position;
    const first = skip(codes, line, IN_MARGIN);
    const end = lineEnd(codes, first);
    const isFrame = cursor.at('File "', first);
    cursor.position = first;
    if (isFrame) readFrame(cursor, end);
    else if (HEADINGS.some((heading) => cursor.at(heading))) cursor.take(COMMENT, end);
    else if (first < end && skip(codes, first, POINTER) >= end) cursor.take(OPERATOR, end);
    else if (!readException(cursor, end) && isAfterFrame && first > line) cursor.within(end, python);
    isAfterFrame = isFrame || (isAfterFrame && first > line);
    cursor.position = WHITE_SPACE[codes[end]] ? end + 1 : end;
    if (codes[end] === Char.CARRIAGE_RETURN && cursor.peek() === Char.LINE_FEED) cursor.position++;
  }
}

/** `File "a.py", line 3, in main`. */
function readFrame(cursor: Cursor, end: number): void {
  const { codes } = cursor;
  cursor.take(KEYWORD, cursor.position + "File".length);
  cursor.position++;
  cursor.take(STRING, Math.min(quotedEnd(codes, cursor.position), end));
  if (!cursor.at(", line ")) return;
  cursor.position += ", line ".length;
  if (DIGIT[cursor.peek()]) cursor.take(NUMBER, skip(codes, cursor.position, DIGIT));
  if (!cursor.at(", in ")) return;
  cursor.position = skip(codes, cursor.position + ", in ".length, BLANK);
  if (cursor.position < end) cursor.take(FUNCTION, end);
}

/** `KeyError: 'a'`, `app.errors.Gone` or `KeyboardInterrupt`. */
function readException(cursor: Cursor, end: number): boolean {
  const { codes, position } = cursor;
  const nameEnd = skip(codes, position, IN_DOTTED_NAME);
  let last = nameEnd;
  while (last > position && codes[last - 1] !== Char.DOT) last--;
  const isException = last < nameEnd && UPPER[codes[last]] === 1 && (nameEnd === end || cursor.at(": ", nameEnd));
  if (isException) cursor.take(CLASS_NAME, nameEnd);
  return isException;
}
