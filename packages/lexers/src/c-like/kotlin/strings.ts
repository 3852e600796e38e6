import { Char } from "../../shared/char.ts";
import { allBut, charSet, WORD, WORD_START } from "../../shared/char-set.ts";
import { BINDING, KEYWORD, kind } from "../../shared/kinds.ts";
import { escapeEnd, skip } from "../../shared/readers.ts";
import { runEnd, takeText } from "../literals.ts";
import { takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";

const SINGLE_LINE = kind("string-literal", "singleline");
const MULTILINE = kind("string-literal", "multiline");
const INTERPOLATION = kind("interpolation");
const DELIMITER = kind("interpolation-punctuation", "punctuation");
const EXPRESSION = kind("expression");

const IN_SINGLE_LINE = allBut('"$\\\r\n');
const IN_MULTILINE = allBut('"$');
const EXPRESSION_END = charSet("}");

/** Dollars before a string tell how many of them begin a template within it. */
export function readDollars(scan: Scan): boolean {
  const { codes, cursor } = scan;
  const quote = runEnd(codes, cursor.position, Char.DOLLAR);
  if (codes[quote] === Char.DOUBLE_QUOTE) return readString(scan, quote + 1);
  cursor.position = scan.nameEnd(quote);
  return true;
}

export function readString(scan: Scan, afterQuote: number): boolean {
  const { codes, cursor } = scan;
  const dollars = Math.max(1, afterQuote - 1 - cursor.position);
  const isMultiline = cursor.at('""', afterQuote);
  const token = cursor.open(isMultiline ? MULTILINE : SINGLE_LINE);
  let position = isMultiline ? afterQuote + 2 : afterQuote;
  for (let isOpen = true; isOpen; ) {
    position = skip(codes, position, isMultiline ? IN_MULTILINE : IN_SINGLE_LINE);
    const code = codes[position];
    if (code === Char.BACKSLASH) position = escapeEnd(codes, position);
    else if (code === Char.DOLLAR) position = readTemplate(scan, position, dollars);
    else if (code === Char.DOUBLE_QUOTE) {
      const end = isMultiline ? runEnd(codes, position, code) : position + 1;
      isOpen = isMultiline && end - position < 3;
      position = end;
    } else isOpen = false;
  }
  takeText(scan, position);
  cursor.close(token);
  return true;
}

/** Reads what a run of dollars begins, if anything, and gives the position where the text goes on. */
function readTemplate(scan: Scan, from: number, dollars: number): number {
  const { codes, cursor } = scan;
  const end = runEnd(codes, from, Char.DOLLAR);
  const isBraced = codes[end] === Char.OPEN_BRACE;
  if (end - from < dollars || !(isBraced || (WORD_START[codes[end]] && isLetter(scan, end)))) return end;
  takeText(scan, end - dollars);
  const token = cursor.open(INTERPOLATION);
  cursor.take(DELIMITER, isBraced ? end + 1 : end);
  if (isBraced) {
    scan.nested(EXPRESSION, EXPRESSION_END);
    takeSign(scan, Char.CLOSE_BRACE, DELIMITER);
  } else {
    let nameEnd = end;
    while (WORD[codes[nameEnd]] && isLetter(scan, nameEnd)) nameEnd++;
    const expression = cursor.open(EXPRESSION);
    cursor.take(scan.tables.words.get(codes, end, nameEnd) === KEYWORD ? KEYWORD : BINDING, nameEnd);
    cursor.close(expression);
  }
  cursor.close(token);
  return cursor.position;
}

/** Beyond ASCII a string's text has signs too, as in `"$name…"`. */
function isLetter({ codes, cursor }: Scan, position: number): boolean {
  return codes[position] !== Char.NON_ASCII || /\p{L}/u.test(cursor.text[position]);
}
