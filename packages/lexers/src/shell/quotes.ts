// Single quotes and escapes: the parts of a word that hold no others.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, type CharSet, charSet, HEX_DIGIT, IN_LINE, LETTER } from "../shared/char-set.ts";
import { STRING } from "../shared/kinds.ts";
import { escapeEnd, lineEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { readContinuation } from "./continuations.ts";
import { ENTITY } from "./kinds.ts";
import { readEnclosed, type Script } from "./script.ts";

const IN_QUOTES = allBut("'");
const IN_QUOTES_AND_LINE = allBut("'\n\r");
const IN_ESCAPING_QUOTES = allBut("'\\\n\r");
const ESCAPED_LETTER = charSet('abceEfnrtv\\"');
const OCTAL_DIGIT = charSet("01234567");
const AFTER_CONTRACTION = charSet(" \t\n\r}");
const CONTRACTIONS = new WordTable([["s t d m re ve ll", true]]);

/** Reads `'…'`. One that is never closed ends with its line. */
export function readSingleQuoted(script: Script): void {
  const { cursor } = script;
  const { codes, position } = cursor;
  if (script.dialect.isFish || script.dialect.isDocker) readEscapingQuoted(script);
  else {
    const closer = skip(codes, position + 1, IN_QUOTES);
    cursor.take(STRING, codes[closer] === Char.END ? lineEnd(codes, position) : closer + 1);
  }
}

export function closesInLine(codes: Uint8Array, quote: number): boolean {
  return codes[skip(codes, quote + 1, IN_QUOTES_AND_LINE)] === Char.SINGLE_QUOTE;
}

/** Whether a quote that follows other text in its word belongs to prose, as in `can't` or `the users' files`. */
export function isApostrophe(codes: Uint8Array, quote: number): boolean {
  if (!LETTER[codes[quote - 1]]) return false;
  const end = skip(codes, quote + 1, LETTER);
  const isContraction = end > quote + 1 && AFTER_CONTRACTION[codes[end]] && CONTRACTIONS.get(codes, quote + 1, end);
  return isContraction || !closesInLine(codes, quote);
}

/** Reads single quotes in which a backslash counts: `$'…'`, and `'…'` in fish or a Dockerfile. */
export function readEscapingQuoted(script: Script): void {
  readEnclosed(script, STRING, readEscapingBody);
}

function readEscapingBody(script: Script): boolean {
  const { cursor, dialect } = script;
  const { codes } = cursor;
  const hasEntities = cursor.peek() === Char.DOLLAR;
  cursor.position += hasEntities ? 2 : 1;
  for (;;) {
    cursor.position = skip(codes, cursor.position, IN_ESCAPING_QUOTES);
    const code = cursor.peek();
    if (code === Char.BACKSLASH) {
      if (dialect.isDocker && readContinuation(script)) continue;
      if (hasEntities) readEscape(cursor);
      else cursor.position = dialect.isFish ? escapeEnd(codes, cursor.position) : cursor.position + 1;
    } else if (code === Char.END || !(script.spansLines || IN_LINE[code])) return false;
    else {
      cursor.position++;
      if (code === Char.SINGLE_QUOTE) return true;
    }
  }
}

/** Reads a backslash within a string. What `printf` would turn into another character is a token. */
export function readEscape(cursor: Cursor): void {
  const { codes, position } = cursor;
  const letter = codes[position + 1];
  if (ESCAPED_LETTER[letter]) cursor.take(ENTITY, position + 2);
  else if (OCTAL_DIGIT[letter]) cursor.take(ENTITY, digitsEnd(codes, position + 1, OCTAL_DIGIT, 3));
  else {
    const most = letter === Char.LOWER_X ? 2 : letter === Char.LOWER_U ? 4 : letter === Char.UPPER_U ? 8 : 0;
    if (most && HEX_DIGIT[codes[position + 2]]) cursor.take(ENTITY, digitsEnd(codes, position + 2, HEX_DIGIT, most));
    else cursor.position = escapeEnd(codes, position);
  }
}

function digitsEnd(codes: Uint8Array, from: number, digits: CharSet, most: number): number {
  let end = from;
  while (end < from + most && digits[codes[end]]) end++;
  return end;
}
