// HCL 2, the language of Terraform, Packer and Nomad.
import type { Cursor } from "@fenceline/tokenizer";
import { IN_NAME, isKey, readName, readReference } from "../hcl/names.ts";
import { readHeredoc, readString } from "../hcl/templates.ts";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGIT, WORD_START } from "../shared/char-set.ts";
import { COMMENT, NUMBER, OPERATOR, PROPERTY, PUNCTUATION } from "../shared/kinds.ts";
import { exponentEnd, lineEnd, past, skip } from "../shared/readers.ts";

const SIGN = charSet("-+*/%<>=!&|?:~");
const SECOND_SIGN = charSet("=>&|");

export default function hcl(cursor: Cursor): void {
  readCode(cursor, false);
}

function readExpression(cursor: Cursor): boolean {
  return readCode(cursor, true);
}

/** Reads to the end or, in an interpolation, to its `}`. Returns whether it found that. */
function readCode(cursor: Cursor, isInterpolation: boolean): boolean {
  const { codes } = cursor;
  // A bit for each open bracket, the innermost lowest: set for `(` and `[`, which hold no keys and no blocks.
  let lists = 0;
  let braces = 0;
  let beginsItem = !isInterpolation;
  for (;;) {
    const start = skip(codes, cursor.position, BLANK);
    const code = codes[start];
    cursor.position = start;
    switch (code) {
      case Char.END:
        return false;
      case Char.LINE_FEED:
      case Char.CARRIAGE_RETURN:
        cursor.position++;
        beginsItem = (lists & 1) === 0;
        continue;
      case Char.HASH:
        cursor.take(COMMENT, lineEnd(codes, start));
        continue;
      case Char.DOUBLE_QUOTE:
        // In `"${name"`, what seemed to open a string was the end of the outer one.
        if (!readStringOrKey(cursor, beginsItem) && isInterpolation) return false;
        break;
      case Char.OPEN_BRACE:
      case Char.OPEN_BRACKET:
      case Char.OPEN_PAREN:
        if (code === Char.OPEN_BRACE) braces++;
        lists = (lists << 1) | (code === Char.OPEN_BRACE ? 0 : 1);
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.CLOSE_BRACE:
      case Char.CLOSE_BRACKET:
      case Char.CLOSE_PAREN:
        if (code === Char.CLOSE_BRACE && braces-- === 0 && isInterpolation) return true;
        lists >>>= 1;
        cursor.take(PUNCTUATION, start + 1);
        break;
      case Char.COMMA:
        cursor.position++;
        break;
      case Char.DOT:
        // An attribute is plain, whatever its name.
        cursor.position = cursor.at("...") ? start + 3 : skip(codes, start + 1, IN_NAME);
        break;
      default:
        if (WORD_START[code]) {
          if (!isInterpolation || !readReference(cursor)) readName(cursor, beginsItem);
        } else if (DIGIT[code]) cursor.take(NUMBER, numberEnd(codes, start));
        else if (SIGN[code]) readSign(cursor, isInterpolation);
        else cursor.position++;
    }
    beginsItem = (code === Char.OPEN_BRACE || code === Char.COMMA) && (lists & 1) === 0;
  }
}

function readStringOrKey(cursor: Cursor, beginsItem: boolean): boolean {
  const { tokens } = cursor;
  const token = tokens.length;
  const isClosed = readString(cursor, readExpression);
  const isLiteral = tokens.length === token + 1;
  if (isLiteral && isKey(cursor.codes, cursor.position, beginsItem)) tokens.retype(token, PROPERTY);
  return isClosed;
}

function readSign(cursor: Cursor, isInterpolation: boolean): void {
  const { codes, position } = cursor;
  const code = codes[position];
  const next = codes[position + 1];
  if (code === Char.SLASH && next === Char.SLASH) cursor.take(COMMENT, lineEnd(codes, position));
  else if (code === Char.SLASH && next === Char.STAR) cursor.take(COMMENT, past(codes, position + 2, "*/"));
  // A heredoc is searched for its end before it is read, so for linear work one within another is text alone.
  else if (code === Char.LESS_THAN && readHeredoc(cursor, isInterpolation ? undefined : readExpression)) return;
  else if (SECOND_SIGN[next]) cursor.take(OPERATOR, position + 2);
  else cursor.take(code === Char.EQUALS ? PUNCTUATION : OPERATOR, position + 1);
}

function numberEnd(codes: Uint8Array, start: number): number {
  const whole = skip(codes, start, DIGIT);
  return exponentEnd(
    codes,
    codes[whole] === Char.DOT && DIGIT[codes[whole + 1]] ? skip(codes, whole + 1, DIGIT) : whole,
  );
}
