import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, IN_LINE } from "../shared/char-set.ts";
import { STRING } from "../shared/kinds.ts";
import { escapeEnd, lineEnd, quotedEnd, skip } from "../shared/readers.ts";
import { readExpandingText } from "./expansions.ts";
import type { Heredoc, Script } from "./script.ts";

const IN_DELIMITER = allBut(" \t\n\r;&|()<>'\"`\\");
/** A body is searched for its end before it is read, so those within each other must be few for linear work. */
const MAX_EXPANDING_DEPTH = 3;

/** The end of the word that names a heredoc's last line. */
function delimiterEnd(codes: Uint8Array, from: number): number {
  for (let position = from; ; ) {
    position = skip(codes, position, IN_DELIMITER);
    const code = codes[position];
    if (code === Char.SINGLE_QUOTE || code === Char.DOUBLE_QUOTE) position = quotedEnd(codes, position);
    else if (code === Char.BACKSLASH && IN_LINE[codes[position + 1]]) position = escapeEnd(codes, position);
    else return position;
  }
}

/** Reads the word after `<<`. Any quoting in it turns off expansions in the body. */
export function readDelimiter({ cursor, heredocs }: Script): void {
  const end = delimiterEnd(cursor.codes, cursor.position);
  // `<<name>>` is a placeholder, and `<<<<<<< HEAD` a conflict's marker.
  if (end === cursor.position || cursor.at(">>", end)) return;
  const word = cursor.text.slice(cursor.position, end);
  const delimiter = word.replace(/['"\\]/g, "");
  heredocs.push({ delimiter, expands: delimiter === word });
  cursor.take(STRING, end);
}

/**
 * Where the delimiter stands on a body's last line, or else the end of the text. Documents indent
 * and pad it where a shell would not let them, and Bash allows the `)` of a substitution after it.
 */
export function findDelimiter({ codes, text }: Cursor, from: number, delimiter: string): number {
  for (let position = from; ; position++) {
    const first = skip(codes, position, BLANK);
    position = lineEnd(codes, first);
    if (position - first >= delimiter.length && text.startsWith(delimiter, first)) {
      const after = codes[skip(codes, first + delimiter.length, BLANK)];
      if (!IN_LINE[after] || after === Char.CLOSE_PAREN) return first;
    }
    if (codes[position] === Char.END) return position;
  }
}

/** From a line break, reads the body of each heredoc that its line opened, up to the end of the last delimiter. */
export function readHeredocs(script: Script, readBody = readText): void {
  const { cursor, heredocs } = script;
  script.heredocs = [];
  for (const heredoc of heredocs) {
    cursor.position = lineEnd(cursor.codes, cursor.position);
    if (cursor.peek() === Char.END) return;
    cursor.position += cursor.at("\r\n") ? 2 : 1;
    readBody(script, heredoc, findDelimiter(cursor, cursor.position, heredoc.delimiter));
  }
}

/** Reads a body as a string. `last` is where its delimiter stands. */
export function readText(script: Script, { delimiter, expands }: Heredoc, last: number): void {
  const { cursor } = script;
  const token = cursor.open(STRING);
  if (expands && script.heredocDepth < MAX_EXPANDING_DEPTH) cursor.within(last, () => readExpansions(script));
  cursor.position = Math.min(last + delimiter.length, cursor.end);
  cursor.close(token);
}

function readExpansions(outer: Script): void {
  const script = { ...outer, heredocs: [], heredocDepth: outer.heredocDepth + 1 };
  while (readExpandingText(script) !== Char.END) script.cursor.position++;
}
