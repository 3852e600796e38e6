import { type Cursor, idleCursor, keepSpecimens } from "@fenceline/tokenizer";
import { codeBefore, DOC_TAG } from "../scripting/pieces.ts";
import { closerOf, closesOnLine } from "../scripting/strings.ts";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, LETTER, WORD } from "../shared/char-set.ts";
import { COMMENT, kind, STRING } from "../shared/kinds.ts";
import { escapeEnd, lineEnd, past, quotedEnd, skip } from "../shared/readers.ts";

const PERCENT_OPERATOR = kind("percent-operator", "operator");
const IN_PERCENTS = allBut("%\n\r");
const QUOTE = charSet("\"'");
const DASH = charSet("-");
const OPENER = charSet("([{");
/** R sets no limit, but a closer is compared at each bracket of the text. */
const MAX_DASHES = 40;

/** Strings may span lines. One that is never closed ends with its line. */
export class Strings {
  private readonly cursor: Cursor;
  /** The quotes of which one was never closed, so that the rest of the text is searched only once. */
  private unclosed = "";

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  read(): void {
    const { cursor } = this;
    const { codes, position: opening } = cursor;
    if (WORD[codeBefore(cursor, opening)] && !closesOnLine(codes, opening)) cursor.position++;
    else cursor.take(STRING, this.endOf(opening));
  }

  private endOf(opening: number): number {
    const { codes, text } = this.cursor;
    if (this.unclosed === "" || !this.unclosed.includes(text[opening])) {
      for (let at = opening + 1; codes[at] !== Char.END; ) {
        if (codes[at] === codes[opening]) return at + 1;
        at = codes[at] === Char.BACKSLASH ? escapeEnd(codes, at) : at + 1;
      }
      this.unclosed += text[opening];
    }
    return quotedEnd(codes, opening);
  }
}

/** `r"(…)"`, with any bracket, and any dashes between it and the quote. */
export function readRawString(cursor: Cursor): boolean {
  const { codes, position: start } = cursor;
  if ((codes[start] !== Char.LOWER_R && codes[start] !== Char.UPPER_R) || !QUOTE[codes[start + 1]]) return false;
  const bracket = skip(codes, start + 2, DASH);
  const dashes = bracket - start - 2;
  if (!OPENER[codes[bracket]] || dashes > MAX_DASHES) return false;
  const closer = String.fromCharCode(closerOf(codes[bracket])) + "-".repeat(dashes) + cursor.text[start + 1];
  cursor.take(STRING, past(codes, bracket + 1, closer));
  return true;
}

/** `%in%`, `%>%` and the like. */
export function readPercentOperator(cursor: Cursor): void {
  const end = skip(cursor.codes, cursor.position + 1, IN_PERCENTS);
  if (cursor.codes[end] === Char.PERCENT) cursor.take(PERCENT_OPERATOR, end + 1);
  else cursor.position++;
}

/** A roxygen comment may begin with a tag. */
export function readComment(cursor: Cursor): void {
  const { codes, position: start } = cursor;
  const token = cursor.open(COMMENT);
  if (codes[start + 1] === Char.SINGLE_QUOTE) {
    cursor.position = skip(codes, start + 2, BLANK);
    if (cursor.peek() === Char.AT && LETTER[cursor.peek(1)])
      cursor.take(DOC_TAG, skip(codes, cursor.position + 1, WORD));
  }
  cursor.position = lineEnd(codes, cursor.position);
  cursor.close(token);
}

keepSpecimens(new Strings(idleCursor()));
