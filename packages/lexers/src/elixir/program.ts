import { idleCursor, keepSpecimens } from "@fenceline/tokenizer";
import { isWideSpace } from "../c-like/spaces.ts";
import { numberEnd, signReader } from "../scripting/pieces.ts";
import { Source } from "../scripting/source.ts";
import { readBracketed } from "../scripting/strings.ts";
import { Char } from "../shared/char.ts";
import { DIGIT, WHITE_SPACE, WORD_START } from "../shared/char-set.ts";
import { COMMENT, NUMBER, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { readLiteral } from "./literals.ts";
import { After, readWord } from "./names.ts";

const readSign = signReader([
  [
    String.raw`+ - * / ** ++ -- +++ --- <> .. ... // ! ^ & @ | || ||| && &&& ^^^ ~~~ <<< >>> < > <= >= == === != !== =~ =
     => -> <- |> \\ :: ~> <~ ~>> <<~ <~> <|>`,
    OPERATOR,
  ],
  [". , ; % : << >>", PUNCTUATION],
]);

export class Program extends Source {
  readCode(closer: number): void {
    const { cursor, codes } = this;
    let depth = 0;
    let after = After.OTHER;
    for (;;) {
      const start = skip(codes, cursor.position, WHITE_SPACE);
      const code = codes[start];
      cursor.position = start;
      if (WORD_START[code]) {
        if (code === Char.NON_ASCII && isWideSpace(cursor)) cursor.position++;
        else after = readWord(cursor, after);
        continue;
      }
      switch (code) {
        case Char.END:
          return;
        case Char.HASH:
          cursor.take(COMMENT, lineEnd(codes, start));
          continue;
        case Char.OPEN_PAREN:
        case Char.OPEN_BRACKET:
        case Char.OPEN_BRACE:
          depth++;
          cursor.take(PUNCTUATION, start + 1);
          break;
        case Char.CLOSE_PAREN:
        case Char.CLOSE_BRACKET:
        case Char.CLOSE_BRACE:
          if (code === closer && depth <= 0) return;
          depth--;
          cursor.take(PUNCTUATION, start + 1);
          break;
        case Char.DOT:
          readSign(cursor);
          if (cursor.position > start + 1) break;
          after = after === After.MODULE ? After.MODULE_AND_DOT : After.DOT;
          continue;
        case Char.PIPE:
          readSign(cursor);
          after = codes[start + 1] === Char.GREATER_THAN ? After.PIPE : After.OTHER;
          continue;
        default:
          if (DIGIT[code]) cursor.take(NUMBER, numberEnd(codes, start));
          else if (!readLiteral(this, code)) readSign(cursor);
      }
      after = code === Char.COLON && cursor.peek() === Char.DOT ? After.MODULE : After.OTHER;
    }
  }

  readInterpolation(): boolean {
    return readBracketed(this, Char.OPEN_BRACE);
  }
}

keepSpecimens(new Program(idleCursor()));
