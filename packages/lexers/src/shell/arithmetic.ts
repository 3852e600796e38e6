import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGIT, DIGITS, IN_LINE, LETTERS } from "../shared/char-set.ts";
import { NUMBER, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { escapeEnd, skip } from "../shared/readers.ts";
import { EXPANSION_BRACKET } from "./kinds.ts";
import type { Script } from "./script.ts";
import { NAME } from "./variables.ts";

const SIGN = charSet("-+*/%<>=!&|^~?:");
/** With a base, as in `16#ff`. */
const IN_NUMBER = charSet(`${DIGITS}${LETTERS}#.`);
const MAX_LOOKAHEAD = 80;

/** Whether `((` begins arithmetic, and not two subshells as in `((a; b) | c)`. */
export function isArithmetic(codes: Uint8Array, opening: number): boolean {
  if (codes[opening + 1] !== Char.OPEN_PAREN) return false;
  let depth = 0;
  for (let at = opening + 2; at < opening + MAX_LOOKAHEAD; at++) {
    const code = codes[at];
    if (!IN_LINE[code]) break;
    if (code === Char.OPEN_PAREN) depth++;
    else if (code === Char.CLOSE_PAREN && depth-- === 0) return codes[at + 1] === Char.CLOSE_PAREN;
  }
  return true;
}

/** Reads `((…))` or `$((…))`, and tells whether it was closed. `readPart` reads a quote or an expansion, if one is next. */
export function readArithmetic(script: Script, readPart: (script: Script) => boolean): boolean {
  const { cursor } = script;
  const { codes } = cursor;
  const isExpansion = cursor.peek() === Char.DOLLAR;
  const bracket = isExpansion ? EXPANSION_BRACKET : PUNCTUATION;
  cursor.take(bracket, cursor.position + (isExpansion ? 3 : 2));
  for (let depth = 0; ; ) {
    const start = skip(codes, cursor.position, BLANK);
    const code = codes[start];
    cursor.position = start;
    switch (code) {
      case Char.END:
        return false;
      case Char.LINE_FEED:
      case Char.CARRIAGE_RETURN:
        if (!script.spansLines) return false;
        cursor.position++;
        break;
      case Char.OPEN_PAREN:
        depth++;
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.CLOSE_PAREN:
        if (depth-- === 0) {
          cursor.take(bracket, start + (codes[start + 1] === Char.CLOSE_PAREN ? 2 : 1));
          return true;
        }
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.BACKSLASH:
        cursor.position = escapeEnd(codes, start);
        break;
      case Char.OPEN_BRACKET:
      case Char.CLOSE_BRACKET:
      case Char.COMMA:
      case Char.SEMICOLON:
        cursor.take(PUNCTUATION, start + 1);
        break;
      default:
        if (DIGIT[code]) cursor.take(NUMBER, skip(codes, start, IN_NUMBER));
        else if (NAME[code]) cursor.position = skip(codes, start, NAME);
        else if (SIGN[code]) cursor.take(OPERATOR, skip(codes, start, SIGN));
        else if (!readPart(script)) cursor.position++;
    }
  }
}
