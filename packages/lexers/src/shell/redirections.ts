import { Char } from "../shared/char.ts";
import { BLANK, DIGIT } from "../shared/char-set.ts";
import { OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { readDelimiter } from "./heredocs.ts";
import { FILE_DESCRIPTOR } from "./kinds.ts";
import type { Script } from "./script.ts";
import { readWord } from "./words.ts";

/** Reads a redirection and its target. `sign` is where the `<` or `>` stands, after a descriptor or `&` if any. */
export function readRedirection(script: Script, sign: number): void {
  const { cursor } = script;
  const { codes, position } = cursor;
  const end = operatorEnd(codes, sign);
  if (DIGIT[codes[position]]) {
    const token = cursor.open(OPERATOR);
    cursor.take(FILE_DESCRIPTOR, sign);
    cursor.position = end;
    cursor.close(token);
  } else cursor.take(OPERATOR, end);

  if (codes[end] === Char.OPEN_PAREN) readParenthesized(script);
  else if (codes[end] === Char.AMPERSAND && DIGIT[codes[end + 1]]) {
    cursor.take(FILE_DESCRIPTOR, skip(codes, end + 1, DIGIT));
  } else {
    cursor.position = skip(codes, end, BLANK);
    if (cursor.at("<<", sign) && codes[sign + 2] !== Char.LESS_THAN) readDelimiter(script);
    else if (cursor.peek() !== Char.HASH) readWord(script, cursor.position);
  }
}

/** Reads the `(commands)` of a process substitution, or of a substitution in fish. */
export function readParenthesized(script: Script): void {
  const { cursor } = script;
  cursor.take(PUNCTUATION, cursor.position + 1);
  script.readNested(script);
  if (cursor.peek() === Char.CLOSE_PAREN) cursor.take(PUNCTUATION, cursor.position + 1);
}

function operatorEnd(codes: Uint8Array, sign: number): number {
  const first = codes[sign];
  const second = codes[sign + 1];
  if (second === Char.AMPERSAND) return DIGIT[codes[sign + 2]] ? sign + 1 : sign + 2;
  if (second === Char.GREATER_THAN || (first === Char.GREATER_THAN && second === Char.PIPE)) return sign + 2;
  if (first !== Char.LESS_THAN || second !== Char.LESS_THAN) return sign + 1;
  return codes[sign + 2] === Char.LESS_THAN || codes[sign + 2] === Char.MINUS ? sign + 3 : sign + 2;
}
