// R 4.5.
import type { Cursor } from "@fenceline/tokenizer";
import { isWideSpace } from "../c-like/spaces.ts";
import { readComment, readPercentOperator, readRawString, Strings } from "../r/literals.ts";
import { isBeforeEquals, numberEnd, PARAMETER, signReader } from "../scripting/pieces.ts";
import { Char } from "../shared/char.ts";
import { allBut, BEYOND_ASCII, BLANK, charSet, DIGIT, DIGITS, LETTERS, WHITE_SPACE } from "../shared/char-set.ts";
import { BOOLEAN, FUNCTION, KEYWORD, kind, NAMESPACE, NUMBER, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

const WORDS = new WordTable([
  ["break else for function if in next repeat while", KEYWORD],
  ["TRUE FALSE NULL NA NA_integer_ NA_real_ NA_complex_ NA_character_", BOOLEAN],
  ["Inf NaN", NUMBER],
  ["...", kind("ellipsis")],
]);
const readSign = signReader([
  ["+ - * / ^ ** < > <= >= == != ! & && | || |> ~ ? = <- <<- -> ->> := : :: ::: $ @", OPERATOR],
  ["; ,", PUNCTUATION],
]);
const IN_NAME = charSet(`${LETTERS}${DIGITS}._${BEYOND_ASCII}`);
const IN_BACKTICKS = allBut("`\n\r");
const NUMBER_SUFFIX = charSet("Li");
const ASSIGNMENT = charSet("<-=");

export default function r(cursor: Cursor): void {
  const { codes } = cursor;
  const strings = new Strings(cursor);
  // A bit for each open bracket, the innermost lowest: set if it holds arguments, and if it holds a function's parameters.
  let argumentLists = 0;
  let parameterLists = 0;
  let beginsItem = false;
  let isAfterFunction = false;
  for (;;) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    const code = codes[start];
    cursor.position = start;
    let isFunction = false;
    switch (code) {
      case Char.END:
        return;
      case Char.HASH:
        readComment(cursor);
        continue;
      case Char.DOUBLE_QUOTE:
      case Char.SINGLE_QUOTE:
        strings.read();
        break;
      case Char.OPEN_PAREN:
      case Char.OPEN_BRACKET:
      case Char.OPEN_BRACE:
        argumentLists = (argumentLists << 1) | (code === Char.OPEN_BRACE ? 0 : 1);
        parameterLists = (parameterLists << 1) | (isAfterFunction ? 1 : 0);
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.CLOSE_PAREN:
      case Char.CLOSE_BRACKET:
      case Char.CLOSE_BRACE:
        argumentLists >>>= 1;
        parameterLists >>>= 1;
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.BACKSLASH:
        isFunction = true;
        cursor.take(KEYWORD, start + 1);
        break;
      case Char.PERCENT:
        readPercentOperator(cursor);
        break;
      default:
        if (DIGIT[code] || (code === Char.DOT && DIGIT[codes[start + 1]])) {
          const end = numberEnd(codes, start, true);
          cursor.take(NUMBER, NUMBER_SUFFIX[codes[end]] ? end + 1 : end);
        } else if (!IN_NAME[code] && code !== Char.BACKTICK) readSign(cursor);
        else if (code === Char.NON_ASCII && isWideSpace(cursor)) cursor.position++;
        else if (!readRawString(cursor)) {
          isFunction = code === Char.LOWER_F && cursor.at("function") && !IN_NAME[codes[start + "function".length]];
          readName(cursor, beginsItem && (argumentLists & 1) === 1, beginsItem && (parameterLists & 1) === 1);
        }
    }
    isAfterFunction = isFunction;
    beginsItem = code === Char.COMMA || code === Char.OPEN_PAREN || code === Char.OPEN_BRACKET;
  }
}

function readName(cursor: Cursor, beginsArgument: boolean, isParameter: boolean): void {
  const { codes, position: start } = cursor;
  const end = codes[start] === Char.BACKTICK ? backtickedEnd(codes, start) : skip(codes, start, IN_NAME);
  const word = WORDS.get(codes, start, end);
  if (word) cursor.take(word, end);
  else if (isParameter || (beginsArgument && isBeforeEquals(codes, end))) cursor.take(PARAMETER, end);
  else if (cursor.at("::", end)) cursor.take(NAMESPACE, end);
  else if (isFunctionName(cursor, end)) cursor.take(FUNCTION, end);
  else cursor.position = end;
}

function backtickedEnd(codes: Uint8Array, opening: number): number {
  const end = skip(codes, opening + 1, IN_BACKTICKS);
  return codes[end] === Char.BACKTICK ? end + 1 : end;
}

/** It is called, or given a function. */
function isFunctionName(cursor: Cursor, end: number): boolean {
  const { codes } = cursor;
  const next = skip(codes, end, BLANK);
  if (codes[next] === Char.OPEN_PAREN) return true;
  if (!ASSIGNMENT[codes[next]]) return false;
  const value = skip(codes, skip(codes, next, ASSIGNMENT), BLANK);
  return (
    codes[value] === Char.BACKSLASH || (cursor.at("function", value) && !IN_NAME[codes[value + "function".length]])
  );
}
