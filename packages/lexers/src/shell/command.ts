// What a word is depends on the words before it, as in the shell's own grammar.
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGITS, IN_LINE, LETTER, LETTERS, WORD } from "../shared/char-set.ts";
import { FUNCTION, KEYWORD, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { readAssignment } from "./assignments.ts";
import { FUNCTION_NAME, LOOP_VARIABLE } from "./kinds.ts";
import { Expect, type Script } from "./script.ts";
import { IN_WORD, isOption, LITERAL, readArgument, readValue, readWord } from "./words.ts";

/** What a path or a name may have before its first letter: `./run`, `~/bin/x`, `7z`, `\ls`. */
const BEFORE_LETTER = charSet(`./~_\\${DIGITS}`);
const AFTER_PATH_BACKSLASH = charSet(`${LETTERS}${DIGITS}._`);

/** Where a list of commands stands. Each substitution has its own. */
export interface Place {
  expect: Expect;
  /** Open parentheses, but for those within words. */
  parentheses: number;
  /** Open blocks, such as `if` and `{`. */
  blocks: number;
  /** While a wrapped command is expected: the wrapper's options that take a value. */
  valuedOptions: string;
}

/** Reads a word as what is expected, and returns what is expected after it. */
export function readExpected(script: Script, place: Place): Expect {
  const { cursor } = script;
  const { expect } = place;
  switch (expect) {
    case Expect.ARGUMENT:
      readArgument(script);
      return expect;
    case Expect.DECLARATION:
      if (!readAssignment(script)) readArgument(script);
      return expect;
    case Expect.TEST:
      return readTestWord(script);
    case Expect.FUNCTION_NAME:
    case Expect.LOOP_VARIABLE: {
      const end = skip(cursor.codes, cursor.position, LITERAL);
      if (end > cursor.position) cursor.take(expect === Expect.FUNCTION_NAME ? FUNCTION_NAME : LOOP_VARIABLE, end);
      else readValue(script);
      if (expect === Expect.LOOP_VARIABLE) return Expect.LOOP_IN;
      return script.dialect.isFish ? Expect.ARGUMENT : Expect.CLOSED;
    }
    case Expect.LOOP_IN:
      return readKeyword(script, "in") ? Expect.ARGUMENT : readCommand(script, place, Expect.CLOSED);
    case Expect.CASE_SUBJECT:
      readValue(script);
      return Expect.CASE_IN;
    case Expect.CASE_IN:
      return readKeyword(script, "in") ? Expect.PATTERN : readCommand(script, place, Expect.CLOSED);
    case Expect.PATTERN:
      return isWord(script, "esac") ? readCommand(script, place, Expect.CLOSED) : readPattern(script);
    default:
      return readCommand(script, place, expect);
  }
}

function isWord({ cursor }: Script, word: string): boolean {
  return cursor.at(word) && !IN_WORD[cursor.peek(word.length)];
}

function readKeyword(script: Script, word: string): boolean {
  const found = isWord(script, word);
  if (found) script.cursor.take(KEYWORD, script.cursor.position + word.length);
  return found;
}

function readPattern(script: Script): Expect {
  const { cursor } = script;
  readArgument(script);
  // Two words in a row are no pattern: this is a command after a stray `;;`.
  return WORD[cursor.codes[skip(cursor.codes, cursor.position, BLANK)]] ? Expect.ARGUMENT : Expect.PATTERN;
}

function readTestWord(script: Script): Expect {
  const { cursor } = script;
  const isLast = isWord(script, "]]");
  const isMatch = isWord(script, "=~");
  readArgument(script);
  if (isMatch) {
    cursor.position = skip(cursor.codes, cursor.position, BLANK);
    readWord(script, cursor.position, true);
  }
  return isLast ? Expect.CLOSED : Expect.TEST;
}

function readCommand(script: Script, place: Place, expect: Expect): Expect {
  const { cursor } = script;
  const { codes, position: start } = cursor;
  const end = nameEnd(codes, start);
  if (end === start || codes[start] === Char.EXCLAMATION) return readSign(script, place);
  const isWhole = !IN_WORD[codes[end]];
  const known = isWhole ? script.dialect.commands.get(codes, start, end) : undefined;
  if (known?.kind !== KEYWORD) {
    if (expect === Expect.CLOSED || codes[start] === Char.MINUS) return readNonCommand(script, place, expect);
    if (!known && readAssignment(script)) return expect;
    if (isWhole && isDefinition(codes, end)) {
      cursor.take(FUNCTION_NAME, end);
      return Expect.CLOSED;
    }
  }
  if (known) {
    cursor.take(known.kind, end);
    place.blocks = Math.max(0, place.blocks + known.nesting);
    place.valuedOptions = known.valuedOptions;
    return known.next;
  }
  // Output is left plain where it cannot be a command: `...`, `├──`, `Error:`, `It's`.
  const isLabel = codes[end - 1] === Char.COLON || codes[end] === Char.SINGLE_QUOTE;
  if (LETTER[codes[skip(codes, start, BEFORE_LETTER)]] && !isLabel) cursor.take(FUNCTION, end);
  else cursor.position = end;
  if (!isWhole) readWord(script, start);
  return Expect.ARGUMENT;
}

/** The end of a word's leading text, with the backslashes of a Windows path. */
function nameEnd(codes: Uint8Array, start: number): number {
  let end = skip(codes, start, LITERAL);
  while (codes[end] === Char.BACKSLASH && AFTER_PATH_BACKSLASH[codes[end + 1]]) end = skip(codes, end + 1, LITERAL);
  return end;
}

function isDefinition(codes: Uint8Array, nameEnd: number): boolean {
  const opening = skip(codes, nameEnd, BLANK);
  return codes[opening] === Char.OPEN_PAREN && codes[skip(codes, opening + 1, BLANK)] === Char.CLOSE_PAREN;
}

/** Reads a word in a command's place that does not begin with a name: `!`, `{`, `}`, `[[`, a quote or an expansion. */
function readSign(script: Script, place: Place): Expect {
  const { cursor } = script;
  const code = cursor.peek();
  if (!IN_WORD[cursor.peek(1)]) {
    if (code === Char.EXCLAMATION) {
      cursor.take(OPERATOR, cursor.position + 1);
      return Expect.COMMAND;
    }
    if (code === Char.OPEN_BRACE || code === Char.CLOSE_BRACE) {
      cursor.take(PUNCTUATION, cursor.position + 1);
      place.blocks = Math.max(0, place.blocks + (code === Char.OPEN_BRACE ? 1 : -1));
      return code === Char.OPEN_BRACE ? Expect.COMMAND : Expect.CLOSED;
    }
  }
  const isTest = isWord(script, "[[");
  readWord(script, cursor.position);
  return isTest ? Expect.TEST : Expect.ARGUMENT;
}

/** Reads an argument where a command might have stood. A wrapper's options, and their values, come before its command. */
function readNonCommand(script: Script, { valuedOptions }: Place, expect: Expect): Expect {
  const { cursor } = script;
  const { codes, position: start } = cursor;
  readArgument(script);
  if (expect !== Expect.WRAPPED) return Expect.ARGUMENT;
  const end = cursor.position;
  const isShort = isOption(codes, start) && end - start === 2;
  if (isShort && IN_LINE[codes[end]] && valuedOptions.includes(cursor.text[start + 1])) {
    cursor.position = skip(codes, end, BLANK);
    readValue(script);
  }
  return expect;
}
