// Ruby 3.4.
import { type Cursor, idleCursor, keepSpecimens } from "@fenceline/tokenizer";
import { isWideSpace } from "../c-like/spaces.ts";
import { readBlockComment, readHeredocBodies, readHeredocOpener } from "../ruby/heredocs.ts";
import {
  readCharacter,
  readPercentLiteral,
  readRegex,
  readString,
  readSymbol,
  readVariable,
  variableEnd,
} from "../ruby/literals.ts";
import { readWord } from "../ruby/names.ts";
import { Expect, Ruby } from "../ruby/state.ts";
import { numberEnd, signReader, suffixEnd } from "../scripting/pieces.ts";
import { INTERPOLATION, NONE, readBracketed } from "../scripting/strings.ts";
import { Char } from "../shared/char.ts";
import { BLANK, charSet, DIGIT, UPPER, WORD, WORD_START } from "../shared/char-set.ts";
import { COMMENT, kind, NUMBER, OPERATOR, PUNCTUATION, VARIABLE } from "../shared/kinds.ts";
import { escapeEnd, lineEnd, skip } from "../shared/readers.ts";

const readSign = signReader([
  [
    `+ - * / % ** & | ^ ~ ! << >> && || < > <= >= == === != =~ !~ <=> = += -= *= /= %= **= &= |= ^= <<= >>= &&= ||=
     => -> .. ... ? : &.`,
    OPERATOR,
  ],
  [".", PUNCTUATION],
  ["::", kind("double-colon", "punctuation")],
]);
const NUMBER_SUFFIX = charSet("ri");

class Program extends Ruby {
  readCode(closer: number): void {
    const { cursor, codes } = this;
    let depth = 0;
    // Within a list of parameters: the depth of its commas, and the character that ends it.
    let listDepth = NONE;
    let listEnd = NONE;
    this.expect = Expect.OPERAND as Expect;
    for (;;) {
      const start = skip(codes, cursor.position, BLANK);
      const code = codes[start];
      cursor.position = start;
      if (WORD_START[code]) {
        if (code === Char.NON_ASCII && isWideSpace(cursor)) cursor.position++;
        else readWord(this);
        if (this.expect === Expect.PARAMETER && listDepth === NONE) {
          listDepth = depth;
          listEnd = Char.LINE_FEED;
        }
        continue;
      }
      switch (code) {
        case Char.END:
          return;
        case Char.LINE_FEED:
        case Char.CARRIAGE_RETURN:
          if (this.heredocs) readHeredocBodies(this, this.heredocs);
          else cursor.position++;
          if (this.expect === Expect.PARAMETER || this.expect === Expect.METHOD) continue;
          if (listEnd !== Char.CLOSE_PAREN) listDepth = NONE;
          this.expect = Expect.OPERAND;
          continue;
        case Char.HASH:
          cursor.take(COMMENT, lineEnd(codes, start));
          continue;
        case Char.BACKSLASH:
          cursor.position = escapeEnd(codes, start);
          continue;
        case Char.OPEN_PAREN:
        case Char.OPEN_BRACKET:
        case Char.OPEN_BRACE:
          depth++;
          if (code === Char.OPEN_PAREN && this.expect === Expect.PARAMETERS) {
            listDepth = depth;
            listEnd = Char.CLOSE_PAREN;
            this.expect = Expect.PARAMETER;
          } else if (code === Char.OPEN_BRACE) this.expect = Expect.PARAMETERS;
          else if (this.expect !== Expect.PARAMETER) this.expect = Expect.OPERAND;
          break;
        case Char.CLOSE_PAREN:
        case Char.CLOSE_BRACKET:
        case Char.CLOSE_BRACE:
          if (code === closer && depth <= 0) return;
          if (--depth < listDepth) listDepth = NONE;
          this.expect = Expect.OPERATOR;
          break;
        case Char.COMMA:
        case Char.SEMICOLON:
          if (code === Char.SEMICOLON && listEnd === Char.LINE_FEED) listDepth = NONE;
          this.expect = listDepth !== NONE && depth === listDepth ? Expect.PARAMETER : Expect.OPERAND;
          break;
        case Char.PIPE:
          if (this.expect === Expect.PARAMETERS && codes[start + 1] !== code) {
            listDepth = depth;
            listEnd = code;
            this.expect = Expect.PARAMETER;
          } else if (listDepth !== NONE && listEnd === code) {
            listDepth = NONE;
            this.expect = Expect.OPERAND;
          } else {
            readOperator(this);
            continue;
          }
          break;
        default:
          if (readLiteral(this, code)) this.expect = Expect.OPERATOR;
          else readOperator(this);
          continue;
      }
      cursor.take(PUNCTUATION, start + 1);
    }
  }

  readInterpolation(): boolean {
    const { cursor, codes } = this;
    const sigil = cursor.position + 1;
    if (codes[sigil] !== Char.AT && codes[sigil] !== Char.DOLLAR) return readBracketed(this, Char.OPEN_BRACE);
    const end = variableEnd(codes, sigil);
    if (end === sigil || !WORD[codes[end - 1]]) return false;
    const token = cursor.open(INTERPOLATION);
    cursor.take(VARIABLE, end);
    cursor.close(token);
    return true;
  }
}

function readLiteral(ruby: Ruby, code: number): boolean {
  switch (code) {
    case Char.DOUBLE_QUOTE:
    case Char.SINGLE_QUOTE:
    case Char.BACKTICK:
      return readString(ruby);
    case Char.COLON:
      return readSymbol(ruby);
    case Char.AT:
    case Char.DOLLAR:
      return readVariable(ruby);
    case Char.SLASH:
      return readRegex(ruby);
    case Char.PERCENT:
      return readPercentLiteral(ruby);
    case Char.QUESTION:
      return readCharacter(ruby);
    case Char.LESS_THAN:
      return readHeredocOpener(ruby);
    case Char.EQUALS:
      return readBlockComment(ruby);
    default:
      if (!DIGIT[code]) return false;
      ruby.cursor.take(NUMBER, suffixEnd(ruby.codes, numberEnd(ruby.codes, ruby.cursor.position), NUMBER_SUFFIX));
      return true;
  }
}

function readOperator(ruby: Ruby): void {
  const { cursor, codes } = ruby;
  const start = cursor.position;
  readSign(cursor);
  const first = codes[start];
  const last = codes[cursor.position - 1];
  if (last === Char.DOT && (cursor.position === start + 1 || first === Char.AMPERSAND)) ruby.expect = Expect.METHOD;
  else if (first === Char.COLON && cursor.position > start + 1 && !UPPER[cursor.peek()]) ruby.expect = Expect.METHOD;
  else if (first === Char.MINUS && last === Char.GREATER_THAN) ruby.expect = Expect.PARAMETERS;
  else if (ruby.expect !== Expect.PARAMETER) ruby.expect = Expect.OPERAND;
}

export default function ruby(cursor: Cursor): void {
  new Program(cursor).readCode(NONE);
}

keepSpecimens(new Program(idleCursor()));
