// A `.env` file. Unlike in a shell, a value runs to the end of its line, whatever blanks and signs it has.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, DIGITS, IN_LINE, LETTERS, WHITE_SPACE } from "../shared/char-set.ts";
import { COMMENT, OPERATOR, STRING } from "../shared/kinds.ts";
import { escapeEnd, lineEnd, quotedEnd, skip } from "../shared/readers.ts";
import { readDollar, readPart } from "../shell/expansions.ts";
import { BUILTIN_COMMAND } from "../shell/kinds.ts";
import { scriptOf } from "../shell/lists.ts";
import type { Script } from "../shell/script.ts";
import { takeAssigned } from "../shell/variables.ts";
import { POSIX } from "../shell/vocabulary.ts";
import { LITERAL, readValue } from "../shell/words.ts";

const IN_KEY = charSet(`${LETTERS}${DIGITS}_.-`);
const IN_VALUE = allBut("$#\\\n\r");

export default function dotenv(cursor: Cursor): void {
  const { codes } = cursor;
  const script = scriptOf(cursor, POSIX);
  for (;;) {
    cursor.position = skip(codes, cursor.position, WHITE_SPACE);
    if (cursor.peek() === Char.END) return;
    if (cursor.at("export ")) {
      cursor.take(BUILTIN_COMMAND, cursor.position + "export".length);
      cursor.position = skip(codes, cursor.position, BLANK);
    }
    const keyEnd = skip(codes, cursor.position, IN_KEY);
    const equals = skip(codes, keyEnd, BLANK);
    if (keyEnd > cursor.position && codes[equals] === Char.EQUALS) {
      takeAssigned(cursor, keyEnd);
      cursor.position = equals;
      cursor.take(OPERATOR, equals + 1);
      readValueStart(script);
    }
    readRestOfLine(script);
  }
}

/** A quote counts only at the start of a value. */
function readValueStart(script: Script): void {
  const { cursor } = script;
  const { codes } = cursor;
  const start = skip(codes, cursor.position, BLANK);
  const first = codes[start];
  cursor.position = start;
  if (first === Char.DOUBLE_QUOTE || first === Char.SINGLE_QUOTE) readPart(script);
  else if (first === Char.BACKTICK) cursor.take(STRING, quotedEnd(codes, start));
  else if (first !== Char.HASH) {
    const after = codes[skip(codes, skip(codes, start, LITERAL), BLANK)];
    if (!IN_LINE[after] || after === Char.HASH) readValue(script);
  }
}

function readRestOfLine(script: Script): void {
  const { cursor } = script;
  const { codes } = cursor;
  for (;;) {
    const at = skip(codes, cursor.position, IN_VALUE);
    const code = codes[at];
    cursor.position = at;
    if (!IN_LINE[code]) return;
    if (code === Char.DOLLAR) readDollar(script);
    else if (code === Char.BACKSLASH) cursor.position = IN_LINE[codes[at + 1]] ? escapeEnd(codes, at) : at + 1;
    else if (at === cursor.start || WHITE_SPACE[codes[at - 1]]) cursor.take(COMMENT, lineEnd(codes, at));
    else cursor.position++;
  }
}
