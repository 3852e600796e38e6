// PowerShell 5.1 to 7.5.
import { type Cursor, idleCursor, keepSpecimens } from "@fenceline/tokenizer";
import { readVariable } from "../powershell/literals.ts";
import { Expect, Holds, Script } from "../powershell/state.ts";
import { readToken } from "../powershell/tokens.ts";
import { closerOf, INTERPOLATION, NONE, readBracketed } from "../scripting/strings.ts";
import { Char } from "../shared/char.ts";
import { BLANK } from "../shared/char-set.ts";
import { OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";

class Program extends Script {
  readCode(closer: number, holds = Holds.STATEMENTS): void {
    const { cursor, codes, expect: outerExpect, holds: outerHolds, body: outerBody } = this;
    const atStart =
      holds === Holds.EXPRESSIONS || holds === Holds.ATTRIBUTE_ARGUMENTS ? Expect.OPERAND : Expect.STATEMENT;
    this.expect = atStart as Expect;
    this.holds = holds;
    this.body = Holds.STATEMENTS;
    /** The first character of the last token. */
    let previous: number = Char.END;
    for (;;) {
      const start = skip(codes, cursor.position, BLANK);
      const code = codes[start];
      cursor.position = start;
      if (code === Char.END || code === closer) break;
      if (code === Char.LINE_FEED || code === Char.CARRIAGE_RETURN) {
        cursor.position++;
        // A pipeline or a list goes on in the next line.
        if (this.expect !== Expect.COMMAND && (previous !== Char.COMMA || this.expect !== Expect.ARGUMENT))
          this.expect = atStart;
        continue;
      }
      if (code === Char.SEMICOLON) {
        cursor.take(PUNCTUATION, start + 1);
        this.expect = atStart;
      } else if (code === Char.CLOSE_PAREN || code === Char.CLOSE_BRACKET || code === Char.CLOSE_BRACE) {
        // A block's end also ends the brackets that were left open within it.
        if (code === Char.CLOSE_BRACE && closer !== NONE) break;
        cursor.take(PUNCTUATION, start + 1);
        if (this.expect !== Expect.ARGUMENT) this.expect = Expect.OPERATOR;
      } else readToken(this, code);
      if (code !== Char.HASH) previous = code;
    }
    this.expect = outerExpect;
    this.holds = outerHolds;
    this.body = outerBody;
  }

  readGroup(length: number, holds: Holds): void {
    const { cursor } = this;
    const opener = cursor.peek(length - 1);
    // Each bracket is a token of its own, so that pairs are found.
    if (length > 1) cursor.take(OPERATOR, cursor.position + 1);
    cursor.take(PUNCTUATION, cursor.position + 1);
    if (opener === Char.OPEN_BRACE) this.body = Holds.STATEMENTS;
    if (!cursor.enter()) return;
    this.readCode(closerOf(opener), holds);
    cursor.leave();
    if (cursor.peek() === closerOf(opener)) cursor.take(PUNCTUATION, cursor.position + 1);
  }

  readInterpolation(): boolean {
    const { cursor } = this;
    if (cursor.peek(1) === Char.OPEN_PAREN) return readBracketed(this, Char.OPEN_PAREN);
    const token = cursor.open(INTERPOLATION);
    const isRead = readVariable(cursor);
    cursor.close(token);
    return isRead;
  }
}

export default function powershell(cursor: Cursor): void {
  new Program(cursor).readCode(NONE);
}

keepSpecimens(new Program(idleCursor()));
