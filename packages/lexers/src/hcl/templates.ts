// Strings and heredocs, with their `${…}` and `%{…}`.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, type CharSet, IN_LINE, WORD_START } from "../shared/char-set.ts";
import { kind, PUNCTUATION, STRING } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { findDelimiter } from "../shell/heredocs.ts";
import { IN_NAME } from "./names.ts";

/** Reads an interpolation's code up to its `}`. Returns false if it was left open, so that its string ends too. */
export type ReadExpression = (cursor: Cursor) => boolean;

const HEREDOC = kind("heredoc", "string");
const INTERPOLATION = kind("interpolation");
const IN_STRING = allBut('"\\$%\n\r');
const IN_HEREDOC = allBut("$%");

/** Reads a quoted string, and tells whether it was closed. */
export function readString(cursor: Cursor, readExpression: ReadExpression): boolean {
  const token = cursor.open(STRING);
  cursor.position++;
  const isClosed = readTemplate(cursor, IN_STRING, readExpression) && cursor.peek() === Char.DOUBLE_QUOTE;
  if (isClosed) cursor.position++;
  cursor.close(token);
  return isClosed;
}

/** Reads a heredoc, if `<<` opens one. Without `readExpression` its body is text alone. */
export function readHeredoc(cursor: Cursor, readExpression: ReadExpression | undefined): boolean {
  const { codes, position } = cursor;
  if (codes[position + 1] !== Char.LESS_THAN) return false;
  const name = position + (codes[position + 2] === Char.MINUS ? 3 : 2);
  const nameEnd = skip(codes, name, IN_NAME);
  if (!WORD_START[codes[name]] || IN_LINE[codes[skip(codes, nameEnd, BLANK)]]) return false;
  const last = findDelimiter(cursor, nameEnd, cursor.text.slice(name, nameEnd));
  const token = cursor.open(HEREDOC);
  if (readExpression) {
    cursor.within(last, () => {
      while (cursor.peek() !== Char.END) readTemplate(cursor, IN_HEREDOC, readExpression);
    });
  }
  cursor.position = Math.min(last + nameEnd - name, cursor.end);
  cursor.close(token);
  return true;
}

/** Reads up to a code that ends the text. Returns false if an interpolation was left open before that. */
function readTemplate(cursor: Cursor, text: CharSet, readExpression: ReadExpression): boolean {
  const { codes } = cursor;
  for (;;) {
    const at = skip(codes, cursor.position, text);
    const code = codes[at];
    cursor.position = at;
    if (code === Char.BACKSLASH) cursor.position += IN_LINE[codes[at + 1]] ? 2 : 1;
    else if (code !== Char.DOLLAR && code !== Char.PERCENT) return true;
    // `$${` and `%%{` stand for the signs themselves.
    else if (codes[at + 1] === code && codes[at + 2] === Char.OPEN_BRACE) cursor.position += 3;
    else if (codes[at + 1] !== Char.OPEN_BRACE || !cursor.enter()) cursor.position++;
    else {
      const token = cursor.open(INTERPOLATION);
      cursor.take(PUNCTUATION, at + 2);
      const isClosed = readExpression(cursor);
      if (isClosed) cursor.take(PUNCTUATION, cursor.position + 1);
      cursor.close(token);
      cursor.leave();
      if (!isClosed) return false;
    }
  }
}
