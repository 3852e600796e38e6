// The parts of a word that may hold others: double quotes, `${…}`, `$(…)`, `$((…))` and backticks.
import { Char } from "../shared/char.ts";
import { allBut, charSet, IN_LINE } from "../shared/char-set.ts";
import { OPERATOR, PUNCTUATION, STRING, VARIABLE } from "../shared/kinds.ts";
import { escapeEnd, skip } from "../shared/readers.ts";
import { isArithmetic, readArithmetic } from "./arithmetic.ts";
import { readContinuation } from "./continuations.ts";
import { EXPANSION_BRACKET, SUBSTITUTION } from "./kinds.ts";
import { closesInLine, isApostrophe, readEscape, readEscapingQuoted, readSingleQuoted } from "./quotes.ts";
import { readEnclosed, type Script } from "./script.ts";
import { environmentKind, NAME, readVariable, SPECIAL_PARAMETER } from "./variables.ts";

const IN_DOUBLE_QUOTES = allBut('"$`\\\n\r');
const IN_BACKTICKS = allBut("`\\");
const IN_BRACES = allBut("}\"'$`\\/:[]\n\r");
const IN_TEMPLATE = allBut("}$\n\r");
const DEFAULTING = charSet("-=?+");
/** Each of these means more when it is doubled, as in `${path##prefix}`. */
const TRIMMING = charSet("#%/^,");

/** Reads the quote or expansion that stands at the position, outside quotes. Returns false if none does. */
export function readPart(script: Script): boolean {
  const { cursor } = script;
  switch (cursor.peek()) {
    case Char.DOUBLE_QUOTE:
      readDoubleQuoted(script);
      return true;
    case Char.SINGLE_QUOTE:
      readSingleQuoted(script);
      return true;
    case Char.BACKTICK:
      readBackticks(script);
      return true;
    case Char.DOLLAR:
      if (cursor.peek(1) === Char.SINGLE_QUOTE) readEscapingQuoted(script);
      else if (cursor.peek(1) === Char.DOUBLE_QUOTE) readEnclosed(script, STRING, readDoubleQuotedBody);
      else readDollar(script);
      return true;
    default:
      return false;
  }
}

function readDoubleQuoted(script: Script): void {
  const { cursor } = script;
  const end = skip(cursor.codes, cursor.position + 1, IN_DOUBLE_QUOTES);
  if (cursor.codes[end] === Char.DOUBLE_QUOTE) cursor.take(STRING, end + 1);
  else readEnclosed(script, STRING, readDoubleQuotedBody);
}

function readDoubleQuotedBody(script: Script): boolean {
  const { cursor } = script;
  cursor.position += cursor.peek() === Char.DOLLAR ? 2 : 1;
  for (;;) {
    const code = readExpandingText(script);
    if (code === Char.END || !(script.spansLines || IN_LINE[code])) return false;
    cursor.position++;
    if (code === Char.DOUBLE_QUOTE) return true;
  }
}

/** Reads the text of a string or heredoc up to a double quote, a line break or the end, and returns that code. */
export function readExpandingText(script: Script): number {
  const { cursor } = script;
  const { codes } = cursor;
  for (;;) {
    const at = skip(codes, cursor.position, IN_DOUBLE_QUOTES);
    const code = codes[at];
    cursor.position = at;
    if (code === Char.DOLLAR) readDollar(script);
    else if (code === Char.BACKTICK) readBackticks(script);
    else if (code !== Char.BACKSLASH) return code;
    else if (!script.dialect.isDocker || !readContinuation(script)) readEscape(cursor);
  }
}

export function readDollar(script: Script): void {
  const { cursor } = script;
  const next = cursor.peek(1);
  if (next === Char.OPEN_BRACE) readBraced(script);
  else if (next !== Char.OPEN_PAREN) readVariable(cursor);
  else if (isArithmetic(cursor.codes, cursor.position + 1)) readArithmeticToken(script);
  else readSubstitution(script);
}

export function readArithmeticToken(script: Script): void {
  readEnclosed(script, VARIABLE, readArithmeticBody);
}

function readArithmeticBody(script: Script): boolean {
  return readArithmetic(script, readPart);
}

function readSubstitution(script: Script): void {
  const { cursor } = script;
  const token = cursor.open(SUBSTITUTION);
  cursor.take(EXPANSION_BRACKET, cursor.position + 2);
  script.readNested(script);
  if (cursor.peek() === Char.CLOSE_PAREN) cursor.take(EXPANSION_BRACKET, cursor.position + 1);
  cursor.close(token);
}

/** The shell finds the closing backtick first, whatever quotes lie between. */
function readBackticks(script: Script): void {
  const { cursor } = script;
  const { codes, position } = cursor;
  let closer = skip(codes, position + 1, IN_BACKTICKS);
  while (codes[closer] === Char.BACKSLASH) closer = skip(codes, escapeEnd(codes, closer), IN_BACKTICKS);
  if (codes[closer] === Char.END || script.dialect.isFish) {
    cursor.position++;
    return;
  }
  const token = cursor.open(SUBSTITUTION);
  cursor.take(VARIABLE, position + 1);
  cursor.within(closer, () => script.readNested({ ...script, heredocs: [] }));
  cursor.take(VARIABLE, closer + 1);
  cursor.close(token);
}

function readBraced(script: Script): void {
  const { cursor } = script;
  const { codes } = cursor;
  const name = cursor.position + 2;
  if (codes[name] === Char.OPEN_BRACE) {
    // No shell has `${{ … }}`, but the scripts of GitHub Actions do.
    let end = skip(codes, name, IN_TEMPLATE);
    if (codes[end] === Char.CLOSE_BRACE) end += codes[end + 1] === Char.CLOSE_BRACE ? 2 : 1;
    cursor.take(VARIABLE, end);
    return;
  }
  const end = skip(codes, name, NAME);
  if (codes[end] === Char.CLOSE_BRACE && !environmentKind(codes, name, end)) cursor.take(VARIABLE, end + 1);
  else readEnclosed(script, VARIABLE, readBracedBody);
}

function readBracedBody(script: Script): boolean {
  const { cursor } = script;
  const { codes } = cursor;
  readParameter(script);
  let operator = 0;
  for (let subscripts = 0; ; ) {
    if (subscripts === 0 && operator === 0 && cursor.peek() !== Char.OPEN_BRACKET) operator = readModifier(script);
    const at = skip(codes, cursor.position, IN_BRACES);
    const code = codes[at];
    cursor.position = at;
    switch (code) {
      case Char.END:
        return false;
      case Char.CLOSE_BRACE:
        cursor.position++;
        return true;
      case Char.LINE_FEED:
      case Char.CARRIAGE_RETURN:
        if (operator === 0 || !script.spansLines) return false;
        cursor.position++;
        break;
      case Char.OPEN_BRACKET:
      case Char.CLOSE_BRACKET:
        if (operator === 0) subscripts += code === Char.OPEN_BRACKET ? 1 : -1;
        cursor.take(PUNCTUATION, at + 1);
        break;
      case Char.SLASH:
      case Char.COLON:
        // These part a pattern from its replacement, and an offset from its length.
        if (code === operator) cursor.take(OPERATOR, at + 1);
        else cursor.position++;
        break;
      case Char.BACKSLASH:
        cursor.position = escapeEnd(codes, at);
        break;
      case Char.SINGLE_QUOTE:
        if (closesInLine(codes, at) && !isApostrophe(codes, at)) readSingleQuoted(script);
        else cursor.position++;
        break;
      default:
        readPart(script);
    }
  }
}

/** Reads `${`, the `#` of a length or the `!` of an indirection, and the name. */
function readParameter({ cursor }: Script): void {
  const { codes } = cursor;
  cursor.position += 2;
  const first = cursor.peek();
  const hasPrefix = (first === Char.HASH || first === Char.EXCLAMATION) && cursor.peek(1) !== Char.CLOSE_BRACE;
  if (hasPrefix) cursor.take(OPERATOR, cursor.position + 1);
  const name = cursor.position;
  const end = skip(codes, name, NAME);
  const known = environmentKind(codes, name, end);
  if (known) cursor.take(known, end);
  else if (end > name) cursor.position = end;
  else if (SPECIAL_PARAMETER[codes[name]] && codes[name + 1] !== Char.OPEN_BRACE) cursor.position++;
}

/** Reads the operator after a parameter, such as `:-` or `##`. Returns its last code, or zero if none stands there. */
function readModifier({ cursor }: Script): number {
  const first = cursor.peek();
  const second = cursor.peek(1);
  if (first !== Char.COLON && !DEFAULTING[first] && !TRIMMING[first]) return 0;
  const isDouble = first === Char.COLON ? DEFAULTING[second] : TRIMMING[first] && second === first;
  cursor.take(OPERATOR, cursor.position + (isDouble ? 2 : 1));
  return isDouble ? second : first;
}
