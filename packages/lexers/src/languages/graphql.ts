// GraphQL, September 2025: operations and schemas. No word is reserved.
import type { Cursor } from "@fenceline/tokenizer";
import { isConstantName } from "../c-like/context.ts";
import { numberEnd } from "../scripting/pieces.ts";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGIT, DIGITS, LETTERS, UPPER, WHITE_SPACE } from "../shared/char-set.ts";
import {
  BOOLEAN,
  CLASS_NAME,
  COMMENT,
  CONSTANT,
  FUNCTION,
  KEYWORD,
  type Kind,
  kind,
  NUMBER,
  OPERATOR,
  PUNCTUATION,
  STRING,
} from "../shared/kinds.ts";
import { find, lineEnd, quotedEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

const FIELD = kind("property", "parameter");
const ARGUMENT = kind("attr-name");
const VARIABLE = kind("variable", "parameter");
const DIRECTIVE = kind("directive", "function");
const FRAGMENT = kind("fragment", "function");
const SCALAR = kind("scalar-type", "builtin");

/** The keywords of definitions, and what the name after each is. */
const KEYWORDS = new WordTable<Kind | "none">([
  ["query mutation subscription", FUNCTION],
  ["fragment", FRAGMENT],
  ["enum implements input interface on scalar type union", CLASS_NAME],
  ["directive extend repeatable schema", "none"],
]);
const VALUES = new WordTable([
  ["true false null", BOOLEAN],
  ["Boolean Float ID Int String", SCALAR],
]);
const IN_NAME = charSet(`${LETTERS}${DIGITS}_`);
const OPERATORS = charSet("!=|&");

export default function graphql(cursor: Cursor): void {
  const { codes } = cursor;
  let braces = 0;
  let parentheses = 0;
  /** What the next name is, if the last token has said. */
  let announced: Kind | undefined;
  for (;;) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    const code = codes[start];
    const expected = announced;
    cursor.position = start;
    announced = undefined;
    switch (code) {
      case Char.END:
        return;
      case Char.HASH:
        cursor.take(COMMENT, lineEnd(codes, start));
        announced = expected;
        break;
      case Char.DOUBLE_QUOTE:
        cursor.take(STRING, cursor.at('"""') ? blockStringEnd(codes, start) : quotedEnd(codes, start));
        break;
      case Char.DOLLAR:
      case Char.AT:
        cursor.take(code === Char.AT ? DIRECTIVE : VARIABLE, skip(codes, start + 1, IN_NAME));
        break;
      case Char.DOT:
        cursor.take(OPERATOR, cursor.at("...") ? start + 3 : start + 1);
        // On a line of its own, `...` stands for what is left out.
        if (IN_NAME[codes[skip(codes, cursor.position, BLANK)]] && cursor.position > start + 1) announced = FRAGMENT;
        break;
      case Char.OPEN_BRACE:
      case Char.CLOSE_BRACE:
        braces = Math.max(0, braces + (code === Char.OPEN_BRACE ? 1 : -1));
        if (braces === 0 && code === Char.CLOSE_BRACE && codes[start - 1] === Char.LINE_FEED) parentheses = 0;
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.OPEN_PAREN:
      case Char.CLOSE_PAREN:
        parentheses = Math.max(0, parentheses + (code === Char.OPEN_PAREN ? 1 : -1));
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.OPEN_BRACKET:
      case Char.CLOSE_BRACKET:
      case Char.COLON:
      case Char.COMMA:
        cursor.take(PUNCTUATION, start + 1);
        break;
      default:
        if (DIGIT[code] || (code === Char.MINUS && DIGIT[codes[start + 1]])) {
          cursor.take(NUMBER, numberEnd(codes, code === Char.MINUS ? start + 1 : start));
        } else if (IN_NAME[code]) announced = readName(cursor, expected, braces + parentheses === 0, parentheses > 0);
        else if (OPERATORS[code]) cursor.take(OPERATOR, start + 1);
        else cursor.position++;
    }
  }
}

/** Returns what the next name is, if this one is a keyword that says. */
function readName(
  cursor: Cursor,
  expected: Kind | undefined,
  isOutermost: boolean,
  isInArguments: boolean,
): Kind | undefined {
  const { codes, position: start } = cursor;
  const end = skip(codes, start, IN_NAME);
  const next = codes[skip(codes, end, BLANK)];
  const isCondition = expected === FRAGMENT && end - start === "on".length && cursor.at("on");
  const named =
    isCondition || (isOutermost && !expected && next !== Char.COLON) ? KEYWORDS.get(codes, start, end) : undefined;
  if (named) {
    cursor.take(KEYWORD, end);
    // A directive's locations follow its `on`.
    const name = skip(codes, end, BLANK);
    const isLocation =
      !isCondition && codes[start] === Char.LOWER_O && isConstantName(codes, name, skip(codes, name, IN_NAME));
    return named === "none" || isLocation ? undefined : named;
  }
  if (expected) cursor.take(expected, end);
  else if (next === Char.COLON) cursor.take(isInArguments ? ARGUMENT : FIELD, end);
  else if (next === Char.OPEN_PAREN) cursor.take(FIELD, end);
  else cursor.take(VALUES.get(codes, start, end) ?? kindByCase(codes, start, end), end);
  return undefined;
}

function kindByCase(codes: Uint8Array, start: number, end: number): Kind {
  if (isConstantName(codes, start, end)) return CONSTANT;
  const isMeta = codes[start] === Char.UNDERSCORE && codes[start + 1] === Char.UNDERSCORE;
  return UPPER[codes[isMeta ? start + 2 : start]] ? CLASS_NAME : FIELD;
}

/** Only `\"""` is an escape. */
function blockStringEnd(codes: Uint8Array, opening: number): number {
  for (let position = opening; ; ) {
    position = find(codes, position + 3, '"""');
    if (codes[position] === Char.END) return position;
    if (codes[position - 1] !== Char.BACKSLASH) return position + 3;
  }
}
