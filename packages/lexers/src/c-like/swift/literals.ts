// Swift's strings and regexes. Hashes around one turn off every escape that does not have as many.
import { Char } from "../../shared/char.ts";
import { allBut, BLANK, charSet, IN_LINE } from "../../shared/char-set.ts";
import { kind } from "../../shared/kinds.ts";
import { escapeEnd, skip } from "../../shared/readers.ts";
import { afterSign, afterWord } from "../context.ts";
import { runEnd, takeText } from "../literals.ts";
import { take, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";

const STRING_LITERAL = kind("string-literal");
const INTERPOLATION = kind("interpolation");
const DELIMITER = kind("interpolation-punctuation", "punctuation");
const REGEX = kind("regex");

const IN_SINGLE_LINE = allBut('"\\\r\n');
const IN_MULTILINE = allBut('"\\');
const ANY = allBut("");
const INTERPOLATION_END = charSet(")");
const NOT_IN_REGEX_FIRST = charSet(" \t),");

const isAfterOperatorOrOpener = afterSign("\0=([{,:;~&|");
const isAfterKeyword = afterWord("case return try in");

/** The cursor stands at the hashes, if there are any. */
export function readString(scan: Scan, afterQuote: number): boolean {
  const { codes, cursor } = scan;
  const hashes = afterQuote - 1 - cursor.position;
  // `#"""#` is a raw string of one quote.
  const isMultiline =
    cursor.at('""', afterQuote) && (hashes === 0 || !IN_LINE[codes[skip(codes, afterQuote + 2, BLANK)]]);
  const quotes = isMultiline ? '"""' : '"';
  const token = cursor.open(STRING_LITERAL);
  let position = afterQuote + quotes.length - 1;
  for (;;) {
    position = skip(codes, position, isMultiline ? IN_MULTILINE : IN_SINGLE_LINE);
    if (codes[position] === Char.BACKSLASH) position = readEscape(scan, position, hashes);
    else if (codes[position] !== Char.DOUBLE_QUOTE) break;
    else if (cursor.at(quotes, position) && hasHashes(codes, position + quotes.length, hashes)) {
      position += quotes.length + hashes;
      break;
    } else position++;
  }
  takeText(scan, position);
  cursor.close(token);
  return true;
}

function hasHashes(codes: Uint8Array, from: number, count: number): boolean {
  return count === 0 || runEnd(codes, from, Char.HASH) - from >= count;
}

/** Gives the position where the text goes on. */
function readEscape(scan: Scan, backslash: number, hashes: number): number {
  const { codes, cursor } = scan;
  if (!hasHashes(codes, backslash + 1, hashes)) return backslash + 1;
  const escaped = backslash + 1 + hashes;
  if (codes[escaped] !== Char.OPEN_PAREN) return escapeEnd(codes, escaped - 1);
  takeText(scan, backslash);
  cursor.take(DELIMITER, escaped + 1);
  scan.nested(INTERPOLATION, INTERPOLATION_END);
  takeSign(scan, Char.CLOSE_PAREN, DELIMITER);
  return cursor.position;
}

/** `/…/` stands only where an operand may, is closed on its line, and has no blank at either end. */
export function readRegex(scan: Scan, from: number): boolean {
  const { codes } = scan;
  if (NOT_IN_REGEX_FIRST[codes[from]] || !(isAfterOperatorOrOpener(scan) || isAfterKeyword(scan))) return false;
  for (let position = from; IN_LINE[codes[position]]; position++) {
    if (codes[position] === Char.SLASH) return !BLANK[codes[position - 1]] && take(scan, REGEX, position + 1);
    if (codes[position] === Char.BACKSLASH && IN_LINE[codes[position + 1]]) position++;
  }
  return false;
}

/** `#/…/#`, from its first hash. It spans lines only if its first is empty. */
export function readExtendedRegex(scan: Scan, afterSlash: number): boolean {
  const { codes, cursor } = scan;
  const hashes = afterSlash - 1 - cursor.position;
  const inside = IN_LINE[codes[skip(codes, afterSlash, BLANK)]] ? IN_LINE : ANY;
  let position = afterSlash;
  for (; inside[codes[position]]; position++) {
    if (codes[position] === Char.SLASH && hasHashes(codes, position + 1, hashes)) {
      return take(scan, REGEX, position + 1 + hashes);
    }
  }
  return take(scan, REGEX, position);
}
