// One token, or one group in brackets.
import { isWideSpace } from "../c-like/spaces.ts";
import { codeBefore, signReader } from "../scripting/pieces.ts";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGIT, IN_LINE, WHITE_SPACE, WORD, WORD_START } from "../shared/char-set.ts";
import { COMMENT, FUNCTION, kind, NUMBER, OPERATOR, PROPERTY, PUNCTUATION } from "../shared/kinds.ts";
import { escapeEnd, lineEnd, skip } from "../shared/readers.ts";
import { readBlockComment, readHereString, readString, readType, readVariable, suffixedNumberEnd } from "./literals.ts";
import { Expect, Holds, type Script } from "./state.ts";
import { readArgument, readCommand, readDashed, readWordInExpression } from "./words.ts";

const LABEL = kind("label");
const readSign = signReader([
  ["+ - * / % ++ -- ! .. ? : ?? = += -= *= /= %= ??= | || & && < > >> *> *>> >&1 >&2 *>&1", OPERATOR],
  [". , ::", PUNCTUATION],
]);
/** These begin a command's path, as in `./build.ps1`. */
const PATH_START = charSet("./\\~");

export function readToken(script: Script, code: number): void {
  const { cursor, codes, expect } = script;
  const start = cursor.position;
  switch (code) {
    case Char.HASH:
      cursor.take(COMMENT, lineEnd(codes, start));
      return;
    case Char.BACKTICK:
      // At the end of a line it joins the next one on.
      if (IN_LINE[codes[start + 1]]) cursor.position += 2;
      else {
        cursor.take(OPERATOR, start + 1);
        cursor.position = escapeEnd(codes, start);
      }
      return;
    case Char.PIPE:
    case Char.AMPERSAND:
      readSign(cursor);
      script.expect = Expect.COMMAND;
      return;
    case Char.COMMA:
      cursor.take(PUNCTUATION, start + 1);
      if (expect !== Expect.ARGUMENT) script.expect = Expect.OPERAND;
      return;
    case Char.LESS_THAN:
    case Char.GREATER_THAN:
      if (cursor.at("<#")) readBlockComment(cursor);
      else {
        readSign(cursor);
        script.expect = Expect.ARGUMENT;
      }
      return;
    case Char.OPEN_BRACKET:
      if (expect === Expect.ARGUMENT) cursor.take(PUNCTUATION, start + 1);
      else {
        readType(script);
        script.expect = Expect.OPERAND;
        if (cursor.at("::")) readMembers(script, Expect.OPERATOR);
      }
      return;
    case Char.MINUS:
      if (expect === Expect.ARGUMENT && cursor.at("--%")) {
        // The rest of the line goes to the program as it is.
        cursor.take(OPERATOR, start + "--%".length);
        cursor.position = lineEnd(codes, start);
        return;
      }
      if (readDashed(script)) return;
  }
  if (readValue(script, code)) {
    readMembers(script, expect === Expect.ARGUMENT || expect === Expect.COMMAND ? Expect.ARGUMENT : Expect.OPERATOR);
  } else if (code === Char.NON_ASCII && isWideSpace(cursor)) cursor.position++;
  else if (expect === Expect.ARGUMENT) readArgument(script);
  else if (expect === Expect.STATEMENT || expect === Expect.COMMAND) readStatementStart(script, code);
  else if (WORD_START[code]) readWordInExpression(script);
  else readOperator(script);
}

/** What is the same among arguments as in an expression. */
function readValue(script: Script, code: number): boolean {
  const { cursor, codes, expect } = script;
  const next = cursor.peek(1);
  if (code === Char.DOUBLE_QUOTE || code === Char.SINGLE_QUOTE) return readString(script);
  if (code === Char.OPEN_PAREN) script.readGroup(1, Holds.STATEMENTS);
  else if (code === Char.OPEN_BRACE) script.readGroup(1, script.body);
  else if (code === Char.DOLLAR || code === Char.AT) {
    if (next === Char.OPEN_PAREN || (code === Char.AT && next === Char.OPEN_BRACE))
      script.readGroup(2, Holds.STATEMENTS);
    else return (code === Char.AT && readHereString(script)) || readVariable(cursor);
  } else if (expect !== Expect.ARGUMENT && (DIGIT[code] || (code === Char.DOT && DIGIT[next]))) {
    const end = suffixedNumberEnd(codes, cursor.position);
    // As in `7z`.
    if (WORD[codes[end]] && expect !== Expect.OPERAND && expect !== Expect.OPERATOR) return false;
    cursor.take(NUMBER, end);
  } else return false;
  return true;
}

/** The members, indexes and calls that touch a value. */
function readMembers(script: Script, next: Expect): void {
  const { cursor, codes } = script;
  for (;;) {
    const start = cursor.position;
    const name = codes[start] === Char.DOT ? start + 1 : cursor.at("::") || cursor.at("?.") ? start + 2 : start;
    if (codes[start] === Char.OPEN_BRACKET && codeBefore(cursor, start) !== Char.CLOSE_BRACE)
      script.readGroup(1, Holds.EXPRESSIONS);
    else if (name > start && WORD[codes[name]]) {
      const end = skip(codes, name, WORD);
      cursor.take(PUNCTUATION, name);
      cursor.take(codes[end] === Char.OPEN_PAREN || codes[end] === Char.OPEN_BRACE ? FUNCTION : PROPERTY, end);
      if (codes[end] === Char.OPEN_PAREN) script.readGroup(1, Holds.EXPRESSIONS);
    } else break;
  }
  script.expect = next;
}

function readStatementStart(script: Script, code: number): void {
  const { cursor, codes } = script;
  const start = cursor.position;
  const isAlone = WHITE_SPACE[codes[start + 1]] !== 0 || codes[start + 1] === Char.END;
  if (code === Char.DOT && BLANK[codes[start + 1]]) {
    cursor.take(OPERATOR, start + 1);
    script.expect = Expect.COMMAND;
  } else if (code === Char.COLON && WORD_START[codes[start + 1]]) cursor.take(LABEL, skip(codes, start + 1, WORD));
  else if (cursor.at("...")) cursor.position += "...".length;
  else if (WORD[code] || (PATH_START[code] && !isAlone)) readCommand(script);
  else if (script.expect === Expect.COMMAND && (code === Char.PERCENT || code === Char.QUESTION)) readCommand(script);
  else readOperator(script);
}

function readOperator(script: Script): void {
  const { cursor, codes } = script;
  readSign(cursor);
  const last = codes[cursor.position - 1];
  if (last === Char.GREATER_THAN) script.expect = Expect.ARGUMENT;
  else script.expect = last === Char.EQUALS && script.holds !== Holds.ENUM_MEMBERS ? Expect.STATEMENT : Expect.OPERAND;
}
