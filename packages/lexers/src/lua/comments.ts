// Comments, and the long brackets that they share with strings.
import type { Cursor } from "@fenceline/tokenizer";
import { DOC_TAG, PARAMETER } from "../scripting/pieces.ts";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, IN_LINE, LETTER, WORD } from "../shared/char-set.ts";
import { CLASS_NAME, COMMENT, type Kind } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

const EQUALS = charSet("=");
const BEFORE_BRACKET = allBut("]");
const VISIBLE = allBut(" \t\n\r");
const OPENER = charSet("([{<");
const CLOSER = charSet(")]}>");
/** A type goes on past a space that follows one of these. */
const JOINS = charSet(":,|");
/** What follows each annotation of the Lua language server: a type, or a name and then a type. */
const ANNOTATIONS = new WordTable([
  ["class enum generic overload return type", { isNamed: false }],
  ["alias cast field param", { isNamed: true }],
]);

/** The end of `[[…]]` or `[==[…]==]`, or `start` if none begins there. One that is never closed runs to the end. */
export function longBracketEnd(codes: Uint8Array, start: number): number {
  if (codes[start] !== Char.OPEN_BRACKET) return start;
  const second = skip(codes, start + 1, EQUALS);
  if (codes[second] !== Char.OPEN_BRACKET) return start;
  for (let position = second + 1; ; ) {
    const first = skip(codes, position, BEFORE_BRACKET);
    if (codes[first] === Char.END) return first;
    position = skip(codes, first + 1, EQUALS);
    if (codes[position] === Char.CLOSE_BRACKET && position - first === second - start) return position + 1;
  }
}

export function readComment(cursor: Cursor): void {
  const { codes } = cursor;
  const text = cursor.position + 2;
  const end = longBracketEnd(codes, text);
  const token = cursor.open(COMMENT);
  if (codes[text] === Char.MINUS) readAnnotation(cursor, skip(codes, text + 1, BLANK));
  cursor.position = end > text ? end : lineEnd(codes, text);
  cursor.close(token);
}

function readAnnotation(cursor: Cursor, start: number): void {
  const { codes } = cursor;
  if (codes[start] !== Char.AT || !LETTER[codes[start + 1]]) return;
  cursor.position = start;
  cursor.take(DOC_TAG, skip(codes, start + 1, WORD));
  const annotation = ANNOTATIONS.get(codes, start + 1, cursor.position);
  if (annotation?.isNamed) takePart(cursor, PARAMETER, (from) => skip(codes, from, VISIBLE));
  if (annotation) takePart(cursor, CLASS_NAME, (from) => typeEnd(codes, from));
}

function takePart(cursor: Cursor, kind: Kind, endOf: (start: number) => number): void {
  cursor.position = skip(cursor.codes, cursor.position, BLANK);
  if (IN_LINE[cursor.peek()]) cursor.take(kind, endOf(cursor.position));
}

function typeEnd(codes: Uint8Array, start: number): number {
  let position = start;
  for (let depth = 0; IN_LINE[codes[position]]; position++) {
    const code = codes[position];
    if (OPENER[code]) depth++;
    else if (CLOSER[code]) depth--;
    else if (BLANK[code] && depth <= 0 && !JOINS[codes[position - 1]] && !JOINS[codes[position + 1]]) break;
  }
  return position;
}
