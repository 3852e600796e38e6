// A word is read whole: its literal text stays plain, around whatever quotes and expansions it holds.
import { Char } from "../shared/char.ts";
import {
  allBut,
  BEYOND_ASCII,
  BLANK,
  charSet,
  DIGIT,
  DIGITS,
  LETTERS,
  WHITE_SPACE,
  WORD,
  WORD_START,
} from "../shared/char-set.ts";
import { BOOLEAN, type Kind, NUMBER, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { readContinuation } from "./continuations.ts";
import { readPart } from "./expansions.ts";
import { OPTION } from "./kinds.ts";
import { isApostrophe } from "./quotes.ts";
import type { Script } from "./script.ts";

const METACHARACTERS = " \t\n\r;&|()<>";
const NOT_LITERAL = `${METACHARACTERS}'"\`$\\[]{}`;
export const LITERAL = allBut(NOT_LITERAL);
export const IN_WORD = allBut(METACHARACTERS);
const IN_OPTION = allBut(`${NOT_LITERAL}=`);
const BEFORE_GLOB_GROUP = charSet("?*+@!");
const IN_PLACEHOLDER = charSet(`${LETTERS}${DIGITS}${BEYOND_ASCII} _-./:@|,'=#*+?`);
const MAX_PLACEHOLDER = 80;
const WHOLE_WORDS = new WordTable<Kind>([
  ["true false", BOOLEAN],
  ["= == != =~ !", OPERATOR],
]);
const WHOLE_WORD_START = charSet("tf=!");

/** The end of a `<placeholder>`, or zero if the `<` is a redirection, as in `sort <in >out` or `a <in 2>log`. */
export function placeholderEnd(codes: Uint8Array, opening: number): number {
  if (!WORD_START[codes[opening + 1]] && codes[opening + 1] !== Char.AT) return 0;
  const closer = skip(codes, opening + 1, IN_PLACEHOLDER);
  if (codes[closer] !== Char.GREATER_THAN || closer - opening > MAX_PLACEHOLDER) return 0;
  const isDescriptor = DIGIT[codes[closer - 1]] && BLANK[codes[closer - 2]] && IN_WORD[codes[closer + 1]];
  return BLANK[codes[closer - 1]] || isDescriptor ? 0 : closer + 1;
}

export function isOption(codes: Uint8Array, start: number): boolean {
  if (codes[start] !== Char.MINUS) return false;
  return WORD[codes[codes[start + 1] === Char.MINUS ? start + 2 : start + 1]] === 1;
}

export function readArgument(script: Script): void {
  const { cursor } = script;
  const { codes, position } = cursor;
  if (!isOption(codes, position)) {
    readValue(script);
    return;
  }
  const end = skip(codes, position, IN_OPTION);
  cursor.take(OPTION, end);
  if (codes[end] === Char.EQUALS) {
    cursor.take(OPERATOR, end + 1);
    readValue(script);
  } else if (!WHITE_SPACE[codes[end]]) readWord(script, end);
}

/** Reads a word that is no option. Only as a whole is it a number, a truth value or a test's operator. */
export function readValue(script: Script): void {
  const { cursor } = script;
  const { codes, position: start } = cursor;
  const first = codes[start];
  const end = skip(codes, start, LITERAL);
  const after = codes[end];
  if (IN_WORD[after] || after === Char.OPEN_PAREN || after === Char.LESS_THAN) {
    cursor.position = end;
    readWord(script, start);
    return;
  }
  if (DIGIT[first] && isNumber(codes, start, end)) cursor.take(NUMBER, end);
  else {
    const known = WHOLE_WORD_START[first] ? WHOLE_WORDS.get(codes, start, end) : undefined;
    if (known) cursor.take(known, end);
    else cursor.position = end;
  }
}

function isNumber(codes: Uint8Array, start: number, end: number): boolean {
  const whole = skip(codes, start, DIGIT);
  return whole === end || (codes[whole] === Char.DOT && whole + 1 < end && skip(codes, whole + 1, DIGIT) === end);
}

/** Reads the rest of a word that began at `start`. The regex after `=~` may have `|` and groups anywhere. */
export function readWord(script: Script, start: number, isRegex = false): void {
  const { cursor } = script;
  const { codes } = cursor;
  // Within a group, such as that of `@(a|b c)`, only a line break ends the word.
  let groups = 0;
  for (let text = start; ; text = cursor.position) {
    const at = skip(codes, cursor.position, LITERAL);
    const code = codes[at];
    cursor.position = at;
    switch (code) {
      case Char.END:
      case Char.LINE_FEED:
      case Char.CARRIAGE_RETURN:
        return;
      case Char.BACKSLASH:
        if (!readContinuation(script)) cursor.position = at + 2;
        break;
      case Char.OPEN_BRACKET:
      case Char.CLOSE_BRACKET:
      case Char.OPEN_BRACE:
      case Char.CLOSE_BRACE:
        cursor.take(PUNCTUATION, at + 1);
        break;
      case Char.OPEN_PAREN:
        if (groups === 0 && !isRegex && !(at > text && BEFORE_GLOB_GROUP[codes[at - 1]])) return;
        groups++;
        cursor.take(PUNCTUATION, at + 1);
        break;
      case Char.CLOSE_PAREN:
        if (groups-- === 0) return;
        cursor.take(PUNCTUATION, at + 1);
        break;
      case Char.LESS_THAN: {
        const end = groups > 0 ? at + 1 : placeholderEnd(codes, at);
        if (end === 0) return;
        cursor.position = end;
        break;
      }
      case Char.SINGLE_QUOTE:
        if (at > text && isApostrophe(codes, at)) cursor.position++;
        else readPart(script);
        break;
      case Char.DOUBLE_QUOTE:
      case Char.DOLLAR:
      case Char.BACKTICK:
        readPart(script);
        break;
      default:
        if (groups === 0 && !(isRegex && code === Char.PIPE)) return;
        cursor.position++;
    }
  }
}
