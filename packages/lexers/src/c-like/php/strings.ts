import { Char } from "../../shared/char.ts";
import {
  allBut,
  BEYOND_ASCII,
  BLANK,
  type CharSet,
  charSet,
  DIGIT,
  DIGITS,
  LETTERS,
  WHITE_SPACE,
  WORD,
  WORD_START,
} from "../../shared/char-set.ts";
import { kind, NUMBER, OPERATOR, PROPERTY, PUNCTUATION, VARIABLE } from "../../shared/kinds.ts";
import { escapeEnd, lineEnd, skip } from "../../shared/readers.ts";
import { multilineEnd } from "../literals.ts";
import { take, takeSign } from "../rules.ts";
import type { Scan } from "../scan.ts";

const SINGLE_QUOTED = kind("string", "single-quoted-string");
const DOUBLE_QUOTED = kind("string", "double-quoted-string");
const BACKTICKED = kind("string", "backtick-quoted-string");
const HEREDOC = kind("string", "heredoc-string");
const NOWDOC = kind("string", "nowdoc-string");
const DELIMITER = kind("delimiter", "symbol");
const INTERPOLATION = kind("interpolation");

const IN_DOUBLE_QUOTES = allBut('"\\${');
const IN_BACKTICKS = allBut("`\\${");
const IN_HEREDOC = allBut("\\${");
const QUOTE = charSet(`"'`);
const EXPRESSION_END = charSet("};");
const IN_INDEX = charSet(`${LETTERS}${DIGITS}${BEYOND_ASCII}_$-`);

export function readSingleQuoted(scan: Scan, afterQuote: number): boolean {
  return take(scan, SINGLE_QUOTED, multilineEnd(scan, afterQuote - 1));
}

/** A string in double quotes or backticks. */
export function readTemplate(scan: Scan, afterQuote: number): boolean {
  const { codes, cursor } = scan;
  const quote = codes[afterQuote - 1];
  const isBackticked = quote === Char.BACKTICK;
  const token = cursor.open(isBackticked ? BACKTICKED : DOUBLE_QUOTED);
  const text = isBackticked ? IN_BACKTICKS : IN_DOUBLE_QUOTES;
  const firstQuote = multilineEnd(scan, afterQuote - 1);
  cursor.position = afterQuote;
  // That quote may be within an interpolation, so it only tells whether the string is closed at all.
  if (firstQuote > afterQuote && codes[firstQuote - 1] === quote) readText(scan, text);
  else cursor.position = firstQuote;
  if (cursor.peek() === quote) cursor.position++;
  cursor.close(token);
  return true;
}

/** `<<<END` or `<<<'END'`, to a line that begins with that name. */
export function readHeredoc(scan: Scan): boolean {
  const { codes, cursor } = scan;
  if (!cursor.at("<<<")) return false;
  const quote = skip(codes, cursor.position + 3, BLANK);
  const isQuoted = QUOTE[codes[quote]] !== 0;
  const name = isQuoted ? quote + 1 : quote;
  const nameEnd = skip(codes, name, WORD);
  if (!WORD_START[codes[name]] || (isQuoted && codes[nameEnd] !== codes[quote])) return false;
  const isNowdoc = codes[quote] === Char.SINGLE_QUOTE;
  const token = cursor.open(isNowdoc ? NOWDOC : HEREDOC);
  const opener = cursor.open(DELIMITER);
  cursor.take(PUNCTUATION, name);
  cursor.position = nameEnd;
  if (isQuoted) takeSign(scan, codes[quote]);
  cursor.close(opener);
  const closer = closerStart(scan, cursor.text.slice(name, nameEnd));
  if (isNowdoc) cursor.position = closer;
  else cursor.within(closer, () => readText(scan, IN_HEREDOC));
  if (codes[closer] !== Char.END) cursor.take(DELIMITER, closer + nameEnd - name);
  cursor.close(token);
  return true;
}

function closerStart({ codes, cursor }: Scan, name: string): number {
  for (let position = cursor.position; ; ) {
    position = skip(codes, lineEnd(codes, position), WHITE_SPACE);
    if (codes[position] === Char.END) return position;
    if (cursor.text.startsWith(name, position) && skip(codes, position, WORD) === position + name.length)
      return position;
  }
}

/** Reads the interpolations, up to the first character that is neither in `text` nor begins one. */
function readText(scan: Scan, text: CharSet): void {
  const { codes, cursor } = scan;
  for (;;) {
    const start = skip(codes, cursor.position, text);
    const code = codes[start];
    cursor.position = start;
    if (code === Char.BACKSLASH) cursor.position = escapeEnd(codes, start);
    else if (code !== Char.DOLLAR && code !== Char.OPEN_BRACE) return;
    else if (cursor.at("{$") || cursor.at("${")) readBraced(scan);
    else if (code === Char.DOLLAR && WORD_START[codes[start + 1]]) readSimple(scan);
    else cursor.position++;
  }
}

function readBraced(scan: Scan): void {
  const token = scan.cursor.open(INTERPOLATION);
  takeSign(scan, Char.DOLLAR, VARIABLE);
  takeSign(scan, Char.OPEN_BRACE);
  scan.nested(undefined, EXPRESSION_END);
  takeSign(scan, Char.CLOSE_BRACE);
  scan.cursor.close(token);
}

/** `$name`, `$name->property` or `$name[key]`. */
function readSimple(scan: Scan): void {
  const { codes, cursor } = scan;
  const token = cursor.open(INTERPOLATION);
  const end = skip(codes, cursor.position + 1, WORD);
  cursor.take(VARIABLE, end);
  const arrowEnd = cursor.at("->") ? end + 2 : cursor.at("?->") ? end + 3 : end;
  if (arrowEnd > end && WORD_START[codes[arrowEnd]]) {
    cursor.take(OPERATOR, arrowEnd);
    cursor.take(PROPERTY, skip(codes, arrowEnd, WORD));
  } else if (takeSign(scan, Char.OPEN_BRACKET)) {
    const keyEnd = skip(codes, end + 1, IN_INDEX);
    if (cursor.peek() === Char.DOLLAR) cursor.take(VARIABLE, keyEnd);
    else if (DIGIT[cursor.peek()]) cursor.take(NUMBER, keyEnd);
    cursor.position = keyEnd;
    takeSign(scan, Char.CLOSE_BRACKET);
  }
  cursor.close(token);
}
