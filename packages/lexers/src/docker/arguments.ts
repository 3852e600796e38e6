// The arguments that Docker reads itself. `escaper` is the code that escapes and joins lines: `\`, unless a directive says.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, charSet, DIGITS, IN_LINE, LETTERS, WHITE_SPACE } from "../shared/char-set.ts";
import { kind, OPERATOR, PROPERTY, PUNCTUATION, STRING, VARIABLE } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { joinsLines, readDroppedLines } from "../shell/continuations.ts";
import { readDelimiter } from "../shell/heredocs.ts";
import { isApostrophe } from "../shell/quotes.ts";
import type { Script } from "../shell/script.ts";
import { NAME } from "../shell/variables.ts";

const OPTIONS = kind("options");
const IN_OPTION = charSet(`${LETTERS}${DIGITS}_-`);
const LITERAL = allBut(" \t\n\r\"'$\\`[]<");
const IN_QUOTES = allBut("\"'\\`\n\r");
const IN_BRACES = allBut("{}\n\r");

/** Moves to the next argument, past the ends of continued lines and the comments among them. */
export function readGap(cursor: Cursor, escaper: number): void {
  const { codes } = cursor;
  cursor.position = skip(codes, cursor.position, WHITE_SPACE);
  while (cursor.peek() === escaper && joinsLines(codes, cursor.position)) {
    cursor.take(OPERATOR, cursor.position + 1);
    readDroppedLines(cursor);
  }
}

/** Reads any `--name=value` that stand first, and the gap after them. */
export function readOptions(cursor: Cursor, escaper: number): void {
  const { codes } = cursor;
  while (cursor.at("--")) {
    const token = cursor.open(OPTIONS);
    cursor.take(PROPERTY, skip(codes, cursor.position, IN_OPTION));
    if (cursor.peek() === Char.EQUALS) {
      cursor.take(PUNCTUATION, cursor.position + 1);
      const end = optionValueEnd(codes, cursor.position, escaper);
      if (end > cursor.position) cursor.take(STRING, end);
    }
    cursor.close(token);
    readGap(cursor, escaper);
  }
}

function optionValueEnd(codes: Uint8Array, from: number, escaper: number): number {
  let position = from;
  for (let code = codes[position]; code !== Char.END && !WHITE_SPACE[code]; code = codes[position]) {
    if (code === escaper && joinsLines(codes, position)) break;
    position =
      code === Char.DOUBLE_QUOTE || code === Char.SINGLE_QUOTE ? stringEnd(codes, position, escaper) : position + 1;
  }
  return position;
}

/** Reads one argument and the gap after it. */
export function readArgument(script: Script, escaper: number, allowsHeredoc = false): void {
  const { cursor } = script;
  const { codes, position: start } = cursor;
  if (allowsHeredoc && cursor.at("<<")) {
    cursor.take(OPERATOR, start + (cursor.peek(2) === Char.MINUS ? 3 : 2));
    readDelimiter(script);
  }
  for (;;) {
    const at = skip(codes, cursor.position, LITERAL);
    const code = codes[at];
    cursor.position = at;
    if (code === Char.END || WHITE_SPACE[code] || (code === escaper && joinsLines(codes, at))) break;
    if (code === escaper) cursor.position += 2;
    else if (code === Char.DOLLAR) readVariable(cursor);
    else if (code === Char.OPEN_BRACKET || code === Char.CLOSE_BRACKET) cursor.take(PUNCTUATION, at + 1);
    else if (code === Char.DOUBLE_QUOTE || (code === Char.SINGLE_QUOTE && !(at > start && isApostrophe(codes, at)))) {
      cursor.take(STRING, stringEnd(codes, at, escaper));
    } else cursor.position++;
  }
  readGap(cursor, escaper);
}

function readVariable(cursor: Cursor): void {
  const { codes, position } = cursor;
  let end = skip(codes, position + 1, NAME);
  if (codes[position + 1] === Char.OPEN_BRACE) {
    for (let depth = 0; IN_LINE[codes[end]]; end = skip(codes, end, IN_BRACES)) {
      depth += codes[end++] === Char.OPEN_BRACE ? 1 : -1;
      if (depth === 0) break;
    }
  }
  if (end > position + 1) cursor.take(VARIABLE, end);
  else cursor.position++;
}

/** A string goes on over continued lines, and ends with its instruction at the latest. */
function stringEnd(codes: Uint8Array, opening: number, escaper: number): number {
  const quote = codes[opening];
  for (let position = opening + 1; ; position++) {
    position = skip(codes, position, IN_QUOTES);
    const code = codes[position];
    if (code === Char.END) return position;
    if (code === quote) return position + 1;
    if (code === escaper && quote === Char.DOUBLE_QUOTE && IN_LINE[codes[position + 1]]) position++;
  }
}
