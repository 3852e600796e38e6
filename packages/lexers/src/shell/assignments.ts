import { Char } from "../shared/char.ts";
import { allBut, DIGIT, WHITE_SPACE } from "../shared/char-set.ts";
import { COMMENT, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { readContinuation } from "./continuations.ts";
import { readPart } from "./expansions.ts";
import type { Script } from "./script.ts";
import { NAME, takeAssigned } from "./variables.ts";
import { readArgument, readValue } from "./words.ts";

const IN_SUBSCRIPT = allBut("[]\n\r");
const MAX_SUBSCRIPT = 100;

/** Reads `name=word`, `name+=word`, `name[key]=word` or `name=(words)`, if one stands at the position. */
export function readAssignment(script: Script): boolean {
  const { cursor } = script;
  const { codes, position } = cursor;
  const nameEnd = skip(codes, position, NAME);
  if (nameEnd === position || DIGIT[codes[position]]) return false;
  const sign = codes[nameEnd] === Char.OPEN_BRACKET ? subscriptEnd(codes, nameEnd) : nameEnd;
  const equals = codes[sign] === Char.PLUS ? sign + 1 : sign;
  if (codes[equals] !== Char.EQUALS) return false;
  takeAssigned(cursor, nameEnd);
  if (sign > nameEnd) cursor.within(sign, () => readSubscript({ ...script, heredocs: [] }));
  cursor.take(OPERATOR, equals + 1);
  if (cursor.peek() !== Char.OPEN_PAREN) readValue(script);
  else readArray(script);
  return true;
}

/** The position after the matching `]`, or `opening` if there is none nearby. */
function subscriptEnd(codes: Uint8Array, opening: number): number {
  let depth = 0;
  for (let at = opening; at < opening + MAX_SUBSCRIPT; at++) {
    const code = codes[at];
    if (code === Char.OPEN_BRACKET) depth++;
    else if (code === Char.CLOSE_BRACKET && --depth === 0) return at + 1;
    else if (code !== Char.CLOSE_BRACKET && !IN_SUBSCRIPT[code]) break;
  }
  return opening;
}

function readSubscript(script: Script): void {
  const { cursor } = script;
  for (let code = cursor.peek(); code !== Char.END; code = cursor.peek()) {
    if (!IN_SUBSCRIPT[code]) cursor.take(PUNCTUATION, cursor.position + 1);
    else if (!readPart(script)) cursor.position++;
  }
}

function readArray(script: Script): void {
  const { cursor } = script;
  const { codes } = cursor;
  for (let depth = 0; ; ) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    const code = codes[start];
    cursor.position = start;
    if (code === Char.END) return;
    if (code === Char.OPEN_PAREN || code === Char.CLOSE_PAREN) {
      cursor.take(PUNCTUATION, start + 1);
      depth += code === Char.OPEN_PAREN ? 1 : -1;
      if (depth === 0) return;
    } else if (code === Char.HASH) cursor.take(COMMENT, lineEnd(codes, start));
    else if (code !== Char.BACKSLASH || !readContinuation(script)) {
      readArgument(script);
      if (cursor.position === start) cursor.position++;
    }
  }
}
