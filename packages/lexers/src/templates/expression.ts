// What stands within a tag. Go's templates, Jinja, GitHub's expressions and short Ruby agree on enough for one reader.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, DIGIT, DIGITS, UPPER, WHITE_SPACE, WORD, WORD_START } from "../shared/char-set.ts";
import {
  BOOLEAN,
  CONSTANT,
  FUNCTION,
  KEYWORD,
  type Kind,
  NUMBER,
  OPERATOR,
  PUNCTUATION,
  STRING,
  VARIABLE,
} from "../shared/kinds.ts";
import { quotedEnd, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

/** Keywords only as a tag's first word: elsewhere they are names, or functions such as Jinja's `range`. */
const STATEMENTS = new WordTable<Kind>([
  [
    `begin block break call case continue define docs elif elsif end endblock endcall enddocs endfilter endfor endif
    endmacro endmaterialization endraw endset endsnapshot endtest endunless endwith extends filter from macro
    materialization range raw set snapshot template test unless when while with`,
    KEYWORD,
  ],
]);
const WORDS = new WordTable<Kind>([
  ["and as do else for if import in is not or", KEYWORD],
  ["false False nil none None null true True", BOOLEAN],
]);

const SIGN = charSet("=!<>&|+-*/%~?:");
const BRACKET = charSet("()[]{},.");
const IN_NUMBER = charSet(`${DIGITS}._`);
const IN_RAW_STRING = allBut("`");
const OPERAND_START = charSet(`."$(\`${DIGITS}`);

export function readExpression(cursor: Cursor): void {
  const { codes } = cursor;
  const first = skip(codes, cursor.position, WHITE_SPACE);
  for (let isAfterPipe = false; ; ) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    const code = codes[start];
    cursor.position = start;
    if (code === Char.END) return;
    if (WORD_START[code]) readName(cursor, start === first, isAfterPipe);
    else if (DIGIT[code]) cursor.take(NUMBER, skip(codes, start, IN_NUMBER));
    else if (code === Char.DOUBLE_QUOTE || code === Char.SINGLE_QUOTE) cursor.take(STRING, quotedEnd(codes, start));
    else if (code === Char.BACKTICK)
      cursor.take(STRING, Math.min(skip(codes, start + 1, IN_RAW_STRING) + 1, cursor.end));
    else if (code === Char.BACKSLASH && codes[start + 1] === Char.DOUBLE_QUOTE) readEscapedString(cursor);
    else if (code === Char.DOLLAR || code === Char.AT) cursor.take(VARIABLE, skip(codes, start + 1, WORD));
    else if (SIGN[code]) cursor.take(OPERATOR, skip(codes, start, SIGN));
    else if (BRACKET[code]) cursor.take(PUNCTUATION, start + 1);
    else cursor.position++;
    isAfterPipe = code === Char.PIPE && cursor.position === start + 1 && !cursor.at("do ", start - 3);
  }
}

function readName(cursor: Cursor, isFirst: boolean, isAfterPipe: boolean): void {
  const { codes, position: start } = cursor;
  let end = skip(codes, start, WORD);
  // GitHub's names hold hyphens, as in `matrix.node-version`.
  const isMember = codes[start - 1] === Char.DOT;
  while (isMember && codes[end] === Char.MINUS && WORD_START[codes[end + 1]]) end = skip(codes, end + 1, WORD);
  const next = skip(codes, end, BLANK);
  const isCall = codes[end] === Char.OPEN_PAREN;
  const mayBeStatement = isFirst && codes[end] !== Char.DOT && !isCall;
  const word = isMember
    ? undefined
    : (WORDS.get(codes, start, end) ?? (mayBeStatement && STATEMENTS.get(codes, start, end)));
  // In Go's templates a function stands before its arguments, with no brackets.
  const hasArguments = !isMember && next > end && OPERAND_START[codes[next]] === 1;
  if (word) cursor.take(word, end);
  else if (isCall || isAfterPipe || hasArguments) cursor.take(FUNCTION, end);
  else cursor.take(!isMember && UPPER[codes[start]] && UPPER[codes[end - 1]] ? CONSTANT : VARIABLE, end);
}

/** `\"a\"`, in a tag that stands within double quotes. */
function readEscapedString(cursor: Cursor): void {
  const { codes } = cursor;
  let end = cursor.position + 2;
  while (codes[end] !== Char.END && codes[end] !== Char.DOUBLE_QUOTE) end++;
  cursor.take(STRING, Math.min(end + 1, cursor.end));
}
