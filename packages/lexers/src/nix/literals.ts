// Strings, paths and URIs.
import type { Source } from "../scripting/source.ts";
import { quoting, readQuoted } from "../scripting/strings.ts";
import { Char } from "../shared/char.ts";
import { allBut, charSet, DIGITS, LETTER, LETTERS } from "../shared/char-set.ts";
import { kind, STRING } from "../shared/kinds.ts";
import { escapeEnd, skip } from "../shared/readers.ts";

const PATH = kind("path", "string");
const URI = kind("url", "string");
const TEXT = quoting(STRING, Char.DOLLAR);

const IN_INDENTED = allBut("'$");
export const IN_SEGMENT = charSet(`${LETTERS}${DIGITS}._-+`);
const IN_PATH = charSet(`${LETTERS}${DIGITS}._-+/`);
const IN_URI = charSet(`${LETTERS}${DIGITS}%/?:@&=+$,-_.!~*'`);

export function readString(source: Source): void {
  readQuoted(source, TEXT, source.cursor.position + 1, Char.DOUBLE_QUOTE);
}

/** `''…''`, in which `'''`, `''$` and `''\` are escapes. */
export function readIndentedString(source: Source): void {
  const { cursor, codes } = source;
  const token = cursor.open(STRING);
  for (let position = cursor.position + 2; ; ) {
    cursor.position = skip(codes, position, IN_INDENTED);
    position = cursor.position;
    if (codes[position] === Char.END) break;
    if (codes[position] === Char.DOLLAR) position = source.readInterpolation() ? cursor.position : position + 1;
    else if (codes[position + 1] !== Char.SINGLE_QUOTE) position++;
    else if (codes[position + 2] === Char.SINGLE_QUOTE || codes[position + 2] === Char.DOLLAR) position += 3;
    else if (codes[position + 2] === Char.BACKSLASH) position = escapeEnd(codes, position + 2);
    else {
      cursor.position += 2;
      break;
    }
  }
  cursor.close(token);
}

/** Takes the path or URI that begins at the cursor, if its first segment, which ends at `end`, shows one. */
export function readPathOrUri(source: Source, end: number): boolean {
  const { cursor, codes } = source;
  if (codes[end] === Char.COLON) {
    // `x:x` is a URI too, but who writes that means a function.
    if (!LETTER[cursor.peek()] || codes[end + 1] !== Char.SLASH) return false;
    cursor.take(URI, skip(codes, end, IN_URI));
    return true;
  }
  if (codes[end] !== Char.SLASH || !(IN_SEGMENT[codes[end + 1]] || cursor.at("${", end + 1))) return false;
  const token = cursor.open(PATH);
  cursor.position = end;
  do cursor.position = skip(codes, cursor.position, IN_PATH);
  while (cursor.at("${") && source.readInterpolation());
  cursor.close(token);
  return true;
}

/** `<nixpkgs/lib>`. */
export function readSearchPath({ cursor, codes }: Source): boolean {
  const end = skip(codes, cursor.position + 1, IN_PATH);
  if (end === cursor.position + 1 || codes[end] !== Char.GREATER_THAN) return false;
  cursor.take(PATH, end + 1);
  return true;
}
