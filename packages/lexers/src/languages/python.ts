// Python 3.14.
import type { Cursor } from "@fenceline/tokenizer";
import { isAssigned, readDecorator, takeName, WORDS } from "../python/names.ts";
import { readPrefixed, readString } from "../python/strings.ts";
import { Char } from "../shared/char.ts";
import { charSet, DIGIT, DIGITS, WHITE_SPACE, WORD, WORD_START } from "../shared/char-set.ts";
import { COMMENT, FUNCTION, kind, NUMBER, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { exponentEnd, lineEnd, skip } from "../shared/readers.ts";

const PARAMETER = kind("parameter");
const SIGN = charSet("-+*/%<>=&|^~");
const IN_DIGITS = charSet(`${DIGITS}_`);
const BASE_LETTER = charSet("xXoObB");
/** Python 2 wrote `L` after a long integer. */
const SUFFIX = charSet("jJL");

export default function python(cursor: Cursor): void {
  readCode(cursor, false);
}

function readExpression(cursor: Cursor): boolean {
  return readCode(cursor, true);
}

/** Reads to the end or, in a replacement field, to its `!`, `:` or `}`. Returns whether it found one of those. */
function readCode(cursor: Cursor, isField: boolean): boolean {
  const { codes, tokens } = cursor;
  // The depth of the brackets that hold a `def`'s parameters, or zero outside one.
  let signature = 0;
  let beginsItem = false;
  for (let depth = 0; ; ) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    const code = codes[start];
    cursor.position = start;
    if (WORD_START[code]) {
      const end = skip(codes, start + 1, WORD);
      if (beginsItem && (depth === signature || isAssigned(codes, end))) cursor.take(PARAMETER, end);
      else readName(cursor, end);
      beginsItem = false;
      continue;
    }
    switch (code) {
      case Char.END:
        return false;
      case Char.HASH:
        cursor.take(COMMENT, lineEnd(codes, start));
        continue;
      case Char.DOUBLE_QUOTE:
      case Char.SINGLE_QUOTE:
        // In `f"{name"`, what seemed to open a string was the end of the outer one.
        if (!readString(cursor, start) && isField) return false;
        break;
      case Char.OPEN_PAREN:
      case Char.OPEN_BRACKET:
      case Char.OPEN_BRACE:
        depth++;
        if (tokens.length > 0 && tokens.kind(tokens.length - 1) === FUNCTION) signature = depth;
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.CLOSE_PAREN:
      case Char.CLOSE_BRACKET:
      case Char.CLOSE_BRACE:
        if (depth === signature && code === Char.CLOSE_PAREN) signature = 0;
        if (depth > 0) depth--;
        else if (isField && code === Char.CLOSE_BRACE) return true;
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.COMMA:
      case Char.SEMICOLON:
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.COLON:
        if (isField && depth === 0) return true;
        if (codes[start + 1] === Char.EQUALS) cursor.take(OPERATOR, start + 2);
        else cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.EXCLAMATION:
        if (codes[start + 1] === Char.EQUALS) cursor.take(OPERATOR, start + 2);
        else if (isField && depth === 0) return true;
        else cursor.position++;
        break;
      case Char.DOT:
        readDot(cursor);
        break;
      case Char.AT:
        if (!readDecorator(cursor)) cursor.take(OPERATOR, skip(codes, start + 1, SIGN));
        break;
      default:
        if (SIGN[code]) cursor.take(OPERATOR, skip(codes, start + 1, SIGN));
        else if (DIGIT[code]) cursor.take(NUMBER, numberEnd(codes, start));
        else cursor.position++;
    }
    beginsItem = code === Char.STAR ? beginsItem : depth > 0 && (code === Char.OPEN_PAREN || code === Char.COMMA);
  }
}

function readName(cursor: Cursor, end: number): void {
  const { codes, position } = cursor;
  const after = codes[end];
  if ((after === Char.DOUBLE_QUOTE || after === Char.SINGLE_QUOTE) && readPrefixed(cursor, end, readExpression)) return;
  const read = WORDS.get(codes, position, end);
  if (read) read(cursor, end);
  // No string may follow a name, so this is the apostrophe of a remark or of output.
  else if (after === Char.SINGLE_QUOTE && WORD_START[codes[end + 1]]) cursor.position = end + 1;
  else takeName(cursor, end);
}

/** An attribute is never a keyword or a builtin. */
function readDot(cursor: Cursor): void {
  const { codes, position } = cursor;
  const next = codes[position + 1];
  if (DIGIT[next]) cursor.take(NUMBER, numberEnd(codes, position));
  else if (next === Char.DOT && codes[position + 2] === Char.DOT) cursor.take(PUNCTUATION, position + 3);
  else {
    cursor.take(PUNCTUATION, position + 1);
    if (next !== Char.LOWER_I || !cursor.at("import ")) takeName(cursor, skip(codes, position + 1, WORD));
  }
}

function numberEnd(codes: Uint8Array, start: number): number {
  if (codes[start] === Char.DIGIT_0 && BASE_LETTER[codes[start + 1]]) return skip(codes, start, WORD);
  const whole = skip(codes, start, IN_DIGITS);
  const end = exponentEnd(codes, codes[whole] === Char.DOT ? skip(codes, whole + 1, IN_DIGITS) : whole, IN_DIGITS);
  return SUFFIX[codes[end]] ? end + 1 : end;
}
