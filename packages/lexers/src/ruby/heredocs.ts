// Heredocs, and the other things that last for whole lines.
import { isLineStart } from "../scripting/pieces.ts";
import { closesOnLine, NONE, quoting, readTextLine } from "../scripting/strings.ts";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, IN_LINE, LINE_BREAK, UPPER, WORD, WORD_START } from "../shared/char-set.ts";
import { COMMENT, kind } from "../shared/kinds.ts";
import { find, lineEnd, past, skip } from "../shared/readers.ts";
import { beginsOperand } from "./literals.ts";
import type { Heredoc, Ruby } from "./state.ts";

const BODY = kind("string-literal", "heredoc-string", "string");
const RAW = quoting(BODY, NONE, undefined, NONE);
const EXPANDED = quoting(BODY, Char.HASH);
const QUOTE = charSet("'\"`");

/** Takes `<<~NAME` and the like. The rest of the line is code. */
export function readHeredocOpener(ruby: Ruby): boolean {
  const { cursor, codes } = ruby;
  if (!cursor.at("<<")) return false;
  const isIndented = cursor.peek(2) === Char.TILDE || cursor.peek(2) === Char.MINUS;
  const first = cursor.position + (isIndented ? 3 : 2);
  const code = codes[first];
  const isQuoted = QUOTE[code] !== 0 && closesOnLine(codes, first);
  // Without locals to tell by, `list <<item` is taken for a shift.
  if (!isQuoted && !(isIndented ? WORD_START[code] : UPPER[code] || code === Char.UNDERSCORE)) return false;
  if (!beginsOperand(ruby, 2) && !(isIndented && UPPER[code])) return false;
  const name = isQuoted ? first + 1 : first;
  const nameEnd = isQuoted ? find(codes, name, String.fromCharCode(code)) : skip(codes, name, WORD);
  ruby.heredocs ??= [];
  ruby.heredocs.push({ name, nameEnd, isIndented, isRaw: code === Char.SINGLE_QUOTE });
  cursor.take(BODY, isQuoted ? nameEnd + 1 : nameEnd);
  return true;
}

/** From the line break after their openers. */
export function readHeredocBodies(ruby: Ruby, heredocs: Heredoc[]): void {
  const { cursor, codes } = ruby;
  ruby.heredocs = undefined;
  for (const heredoc of heredocs) {
    let position = skip(codes, cursor.position, LINE_BREAK);
    cursor.position = position;
    const token = cursor.open(BODY);
    while (codes[position] !== Char.END && !isTerminator(codes, position, heredoc)) {
      position = skip(codes, readTextLine(ruby, heredoc.isRaw ? RAW : EXPANDED, position), LINE_BREAK);
    }
    cursor.position = lineEnd(codes, position);
    cursor.close(token);
  }
}

function isTerminator(codes: Uint8Array, line: number, { name, nameEnd, isIndented }: Heredoc): boolean {
  let position = isIndented ? skip(codes, line, BLANK) : line;
  for (let at = name; at < nameEnd; at++) if (codes[position++] !== codes[at]) return false;
  return !IN_LINE[codes[skip(codes, position, BLANK)]];
}

/** From `=begin` to the end of the line that has `=end`. */
export function readBlockComment({ cursor, codes }: Ruby): boolean {
  if (!cursor.at("=begin") || !isLineStart(cursor, cursor.position)) return false;
  cursor.take(COMMENT, lineEnd(codes, past(codes, cursor.position, "\n=end")));
  return true;
}
