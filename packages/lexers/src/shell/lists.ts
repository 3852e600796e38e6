// Lists of commands: the line breaks, operators and parentheses between words.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGIT, WHITE_SPACE } from "../shared/char-set.ts";
import { COMMENT, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { isArithmetic } from "./arithmetic.ts";
import { type Place, readExpected } from "./command.ts";
import { readContinuation } from "./continuations.ts";
import { readArithmeticToken } from "./expansions.ts";
import { readHeredocs } from "./heredocs.ts";
import { SHEBANG } from "./kinds.ts";
import { readParenthesized, readRedirection } from "./redirections.ts";
import { type Dialect, Expect, type Script } from "./script.ts";
import { isAnglePrompt, isSurePrompt, readOutputLine } from "./sessions.ts";
import { placeholderEnd } from "./words.ts";

const CONTINUES_TEST = charSet("&|)]#");

export function scriptOf(cursor: Cursor, dialect: Dialect): Script {
  return { cursor, dialect, readNested, heredocs: [], heredocDepth: 0, spansLines: true };
}

function newPlace(): Place {
  return { expect: Expect.COMMAND, parentheses: 0, blocks: 0, valuedOptions: "" };
}

export function readScript(script: Script): void {
  const { cursor } = script;
  const { codes } = cursor;
  const place = newPlace();
  if (cursor.at("#!")) cursor.take(SHEBANG, lineEnd(codes, cursor.position));
  let isSession = false;
  let isContinued = false;
  for (;;) {
    const first = skip(codes, cursor.position, WHITE_SPACE);
    cursor.position = first;
    if (codes[first] === Char.END) return;
    if (isSurePrompt(cursor, first)) {
      isSession = true;
      Object.assign(place, newPlace());
      cursor.position++;
    } else if (isSession && !isContinued && place.blocks + place.parentheses === 0) {
      if (readOutputLine(cursor)) continue;
    } else if (isAnglePrompt(codes, first)) cursor.position++;
    while (readLine(script, place) === Char.CLOSE_PAREN) {
      // It ends a pattern, in a fragment that begins within a `case`.
      cursor.take(PUNCTUATION, cursor.position + 1);
      place.expect = Expect.COMMAND;
    }
    isContinued = isSession && place.expect === Expect.COMMAND && endsInOperator(cursor);
    endLine(script, place);
  }
}

function readNested(script: Script): void {
  const { cursor } = script;
  if (!cursor.enter()) return;
  const place = newPlace();
  // The bodies of the outer line's heredocs come after that line, not after a break within the substitution.
  const outer = script.heredocs;
  script.heredocs = [];
  while (WHITE_SPACE[readLine(script, place)]) {
    endLine(script, place);
    if (WHITE_SPACE[cursor.peek()]) cursor.position++;
  }
  if (outer.length > 0) script.heredocs = outer;
  cursor.leave();
}

function endsInOperator({ tokens }: Cursor): boolean {
  return tokens.length > 0 && tokens.kind(tokens.length - 1) === OPERATOR;
}

function endLine(script: Script, place: Place): void {
  const { cursor } = script;
  const { expect } = place;
  const goesOn =
    expect === Expect.TEST
      ? continuesTest(cursor)
      : expect === Expect.PATTERN || expect === Expect.CASE_IN || expect === Expect.LOOP_IN;
  if (!goesOn) place.expect = Expect.COMMAND;
  if (script.heredocs.length > 0 && cursor.peek() !== Char.END) readHeredocs(script);
}

/** A line break within `[[ ]]` stands beside an operator, a bracket or a comment. Anywhere else the `]]` was left out. */
function continuesTest({ codes, position, tokens }: Cursor): boolean {
  const last = tokens.length - 1;
  const kind = tokens.kind(last);
  const isOpen = kind === OPERATOR || kind === PUNCTUATION || kind === COMMENT;
  if (isOpen && skip(codes, tokens.end(last), BLANK) === position) return true;
  return codes[position] !== Char.END && CONTINUES_TEST[codes[skip(codes, position + 1, BLANK)]] === 1;
}

/** Reads up to a line break, an unmatched `)` or the end, and returns that code. */
function readLine(script: Script, place: Place): number {
  const { cursor } = script;
  const { codes } = cursor;
  for (;;) {
    const start = skip(codes, cursor.position, BLANK);
    const code = codes[start];
    cursor.position = start;
    switch (code) {
      case Char.END:
      case Char.LINE_FEED:
      case Char.CARRIAGE_RETURN:
        return code;
      case Char.HASH:
        cursor.take(COMMENT, lineEnd(codes, start));
        break;
      case Char.SEMICOLON:
        readSemicolons(cursor, place);
        break;
      case Char.AMPERSAND:
      case Char.PIPE:
        if (code === Char.AMPERSAND && codes[start + 1] === Char.GREATER_THAN) readRedirection(script, start + 1);
        else readJoiner(cursor, place);
        break;
      case Char.OPEN_PAREN:
        readOpenParen(script, place);
        break;
      case Char.CLOSE_PAREN:
        if (!readCloseParen(cursor, place)) return code;
        break;
      case Char.LESS_THAN:
      case Char.GREATER_THAN:
        if (code === Char.LESS_THAN && placeholderEnd(codes, start)) place.expect = readExpected(script, place);
        else if (place.expect === Expect.TEST) cursor.take(OPERATOR, start + 1);
        else readRedirection(script, start);
        break;
      case Char.BACKSLASH:
        if (!readContinuation(script)) place.expect = readExpected(script, place);
        break;
      default: {
        const sign = DIGIT[code] ? skip(codes, start, DIGIT) : start;
        if (codes[sign] === Char.GREATER_THAN || codes[sign] === Char.LESS_THAN) readRedirection(script, sign);
        else place.expect = readExpected(script, place);
      }
    }
  }
}

/** Reads `;`, or one of `;;`, `;&` and `;;&`, which end a branch of a `case`. */
function readSemicolons(cursor: Cursor, place: Place): void {
  const start = cursor.position;
  cursor.take(PUNCTUATION, start + 1);
  if (cursor.peek() === Char.SEMICOLON) cursor.take(PUNCTUATION, start + 2);
  if (cursor.peek() === Char.AMPERSAND) cursor.take(OPERATOR, cursor.position + 1);
  place.expect = cursor.position > start + 1 ? Expect.PATTERN : Expect.COMMAND;
}

/** Reads `&`, `&&`, `|`, `||` or `|&`. */
function readJoiner(cursor: Cursor, place: Place): void {
  const next = cursor.peek(1);
  cursor.take(OPERATOR, cursor.position + (next === Char.AMPERSAND || next === cursor.peek() ? 2 : 1));
  if (place.expect !== Expect.TEST && place.expect !== Expect.PATTERN) place.expect = Expect.COMMAND;
}

function readOpenParen(script: Script, place: Place): void {
  const { cursor } = script;
  const { expect } = place;
  const isCommand = expect <= Expect.CLOSED;
  if (script.dialect.isFish) readParenthesized(script);
  else if ((isCommand || expect === Expect.LOOP_VARIABLE) && isArithmetic(cursor.codes, cursor.position)) {
    readArithmeticToken(script);
    place.expect = Expect.CLOSED;
  } else {
    cursor.take(PUNCTUATION, cursor.position + 1);
    if (expect !== Expect.PATTERN) place.parentheses++;
    if (isCommand) place.expect = Expect.COMMAND;
    // The flags of a zsh pattern, as in `(#i)readme`.
    else if (cursor.peek() === Char.HASH) cursor.position++;
  }
}

/** Returns false, having read nothing, if the parenthesis closes nothing in this list. */
function readCloseParen(cursor: Cursor, place: Place): boolean {
  if (place.expect === Expect.PATTERN) place.expect = Expect.COMMAND;
  else if (place.parentheses === 0) return false;
  else {
    place.parentheses--;
    if (place.expect !== Expect.TEST) place.expect = Expect.CLOSED;
  }
  cursor.take(PUNCTUATION, cursor.position + 1);
  return true;
}
