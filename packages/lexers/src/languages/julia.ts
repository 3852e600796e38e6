// Julia 1.12.
import { type Cursor, idleCursor, keepSpecimens } from "@fenceline/tokenizer";
import { isWideSpace } from "../c-like/spaces.ts";
import { readCharacter, readComment, readNumber, readString } from "../julia/literals.ts";
import { Expect, isWideOperator, nameEnd, readName } from "../julia/names.ts";
import { codeBefore, SYMBOL, signReader } from "../scripting/pieces.ts";
import { Source } from "../scripting/source.ts";
import { INTERPOLATION, NONE, readBracketed } from "../scripting/strings.ts";
import { Char } from "../shared/char.ts";
import { BLANK, DIGIT, WORD_START } from "../shared/char-set.ts";
import { kind, OPERATOR, PUNCTUATION, VARIABLE } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";

const MACRO = kind("macro", "function");
/** Each also has a dotted form. */
const BROADCAST = String.raw`+ - * / // \ ^ % & | ! ~ < > <= >= == != === !== << >> >>> && || = += -= *= /= \= ^= %= &= |= => |>`;
const readSign = signReader([
  [`${BROADCAST} ${BROADCAST.replace(/\S+/g, ".$&")} <| -> --> <: >: :: : := ? $ ' .. ... <<= >>= //=`, OPERATOR],
  [". , ;", PUNCTUATION],
]);

class Program extends Source {
  readCode(closer: number): void {
    const { cursor, codes } = this;
    let depth = 0;
    // A bit for each open bracket, the innermost lowest: set for `(`, for `{`, and for a function's parameters.
    let parentheses = 0;
    let braces = 0;
    let signatures = 0;
    let expect = Expect.OPERAND;
    for (;;) {
      const start = skip(codes, cursor.position, BLANK);
      const code = codes[start];
      const isTouching: boolean = expect === Expect.OPERATOR && start === cursor.position;
      cursor.position = start;
      if (WORD_START[code]) {
        expect = this.readWord(expect, (braces & 1) === 1);
        continue;
      }
      switch (code) {
        case Char.END:
          return;
        case Char.LINE_FEED:
        case Char.CARRIAGE_RETURN:
          cursor.position++;
          if (expect !== Expect.ARGUMENT && expect !== Expect.PARAMETER) expect = Expect.OPERAND;
          break;
        case Char.HASH:
          readComment(cursor);
          break;
        case Char.OPEN_PAREN:
        case Char.OPEN_BRACKET:
        case Char.OPEN_BRACE:
        case Char.COMMA:
        case Char.SEMICOLON:
          if (code !== Char.COMMA && code !== Char.SEMICOLON) {
            depth++;
            parentheses = (parentheses << 1) | (code === Char.OPEN_PAREN ? 1 : 0);
            braces = (braces << 1) | (code === Char.OPEN_BRACE ? 1 : 0);
            signatures = (signatures << 1) | (expect === Expect.FUNCTION_NAME ? 1 : 0);
          }
          cursor.take(PUNCTUATION, start + 1);
          expect = signatures & 1 ? Expect.PARAMETER : parentheses & 1 ? Expect.ARGUMENT : Expect.OPERAND;
          break;
        case Char.CLOSE_PAREN:
        case Char.CLOSE_BRACKET:
        case Char.CLOSE_BRACE:
          if (code === closer && depth <= 0) return;
          depth--;
          parentheses >>>= 1;
          braces >>>= 1;
          signatures >>>= 1;
          cursor.take(PUNCTUATION, start + 1);
          expect = Expect.OPERATOR;
          break;
        default:
          expect = this.readLiteral(code, isTouching) ? Expect.OPERATOR : readOperator(cursor, expect);
      }
    }
  }

  readInterpolation(): boolean {
    const { cursor } = this;
    const name = cursor.position + 1;
    const end = WORD_START[cursor.peek(1)] ? nameEnd(cursor, name) : name;
    if (end === name) return readBracketed(this, Char.OPEN_PAREN);
    const token = cursor.open(INTERPOLATION);
    cursor.take(VARIABLE, end);
    cursor.close(token);
    return true;
  }

  private readWord(expect: Expect, isInBraces: boolean): Expect {
    const { cursor, codes } = this;
    if (cursor.peek() === Char.NON_ASCII && isWideOperator(cursor, cursor.position)) {
      if (isWideSpace(cursor)) cursor.position++;
      else cursor.take(OPERATOR, cursor.position + 1);
      return Expect.OPERAND;
    }
    const end = nameEnd(cursor, cursor.position);
    if (codes[end] !== Char.DOUBLE_QUOTE && codes[end] !== Char.BACKTICK)
      return readName(cursor, end, expect, isInBraces);
    readString(this, end);
    return Expect.OPERATOR;
  }

  /** After an operand that it touches, `'` is an adjoint, `:` makes a range and `.` selects. */
  private readLiteral(code: number, isTouching: boolean): boolean {
    const { cursor, codes } = this;
    const start = cursor.position;
    const next = codes[start + 1];
    if (code === Char.DOUBLE_QUOTE || code === Char.BACKTICK) readString(this, start);
    else if (DIGIT[code] || (code === Char.DOT && DIGIT[next] && !isTouching)) readNumber(cursor);
    else if (code === Char.SINGLE_QUOTE) {
      if (isTouching || !readCharacter(cursor)) cursor.take(OPERATOR, start + 1);
    } else if (code === Char.AT) cursor.take(MACRO, next === Char.DOT ? start + 2 : macroEnd(cursor, start + 1));
    else if (code === Char.COLON && !isTouching && WORD_START[next] && codeBefore(cursor, start) !== code) {
      cursor.take(SYMBOL, nameEnd(cursor, start + 1));
    } else return false;
    return true;
  }
}

/** `@time` or `@Base.time`. */
function macroEnd(cursor: Cursor, name: number): number {
  const end = nameEnd(cursor, name);
  return cursor.codes[end] === Char.DOT && WORD_START[cursor.codes[end + 1]] ? nameEnd(cursor, end + 1) : end;
}

function readOperator(cursor: Cursor, expect: Expect): Expect {
  const { codes, position: start } = cursor;
  readSign(cursor);
  if (cursor.position === start + 2 && codes[start + 1] === Char.COLON) return Expect.TYPE;
  if (cursor.position > start + 1 || codes[start] !== Char.DOT) return Expect.OPERAND;
  return expect === Expect.TYPE || expect === Expect.FUNCTION_NAME ? expect : Expect.MEMBER;
}

export default function julia(cursor: Cursor): void {
  new Program(cursor).readCode(NONE);
}

keepSpecimens(new Program(idleCursor()));
