import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, LETTER, WHITE_SPACE } from "../shared/char-set.ts";
import { kind, PUNCTUATION, STRING } from "../shared/kinds.ts";
import { escapeEnd, skip } from "../shared/readers.ts";
import { commentEnd, NAME, stringEnd, takeComment } from "./pieces.ts";
import { readInterpolation } from "./values.ts";

const SELECTOR = kind("selector");
const PARENT = kind("parent", "important");
const PLACEHOLDER = kind("placeholder");
const ORDINARY = allBut("{};\"'/\\#");
const ORDINARY_IN_SELECTOR = allBut("()[]\"'/\\#&%");

/** The `{`, `;` or `}` that ends the statement at `start`, or the end of the text. */
export function statementEnd(codes: Uint8Array, start: number, sass: boolean): number {
  let interpolations = 0;
  for (let position = skip(codes, start, ORDINARY); ; position = skip(codes, position, ORDINARY)) {
    const code = codes[position];
    if (code === Char.DOUBLE_QUOTE || code === Char.SINGLE_QUOTE) position = stringEnd(codes, position, sass);
    else if (code === Char.BACKSLASH) position = escapeEnd(codes, position);
    else if (code === Char.SLASH && isInAddress(codes, position)) position += 2;
    else if (code === Char.SLASH) position = Math.max(commentEnd(codes, position, sass), position + 1);
    else if (code === Char.HASH) {
      const interpolates = sass && codes[position + 1] === Char.OPEN_BRACE;
      if (interpolates) interpolations++;
      position += interpolates ? 2 : 1;
    } else if (code === Char.CLOSE_BRACE && interpolations > 0) {
      interpolations--;
      position++;
    } else return position;
  }
}

/** The `//` of `url(//host)` or `https://host` begins no comment. */
function isInAddress(codes: Uint8Array, slash: number): boolean {
  const before = codes[slash - 1];
  const follows = (before === Char.OPEN_PAREN || before === Char.COLON) && LETTER[codes[slash - 2]] === 1;
  return follows && codes[slash + 1] === Char.SLASH && codes[slash + 2] > Char.SPACE;
}

/** Reads the selector before the `{` at `brace`. */
export function readSelector(cursor: Cursor, brace: number, sass: boolean): void {
  const { codes, tokens, position: start } = cursor;
  let end = brace;
  while (WHITE_SPACE[codes[end - 1]]) end--;
  const selector = tokens.add(SELECTOR, start, end);
  cursor.within(end, sass ? readSassParts : readCssParts);
  if (tokens.length > selector + 1) cursor.close(selector);
}

const readCssParts = (cursor: Cursor): void => readParts(cursor, false);
const readSassParts = (cursor: Cursor): void => readParts(cursor, true);

function readParts(cursor: Cursor, sass: boolean): void {
  const { codes } = cursor;
  for (;;) {
    const start = skip(codes, cursor.position, ORDINARY_IN_SELECTOR);
    cursor.position = start;
    switch (codes[start]) {
      case Char.END:
        return;
      case Char.DOUBLE_QUOTE:
      case Char.SINGLE_QUOTE:
        cursor.take(STRING, stringEnd(codes, start, sass));
        break;
      case Char.BACKSLASH:
        cursor.position = escapeEnd(codes, start);
        break;
      case Char.SLASH:
        if (!takeComment(cursor, sass)) cursor.position++;
        break;
      case Char.HASH:
        if (sass && codes[start + 1] === Char.OPEN_BRACE) readInterpolation(cursor);
        else cursor.position++;
        break;
      case Char.AMPERSAND:
        if (sass) cursor.take(PARENT, start + 1);
        else cursor.position++;
        break;
      case Char.PERCENT:
        if (sass && NAME[codes[start + 1]]) cursor.take(PLACEHOLDER, skip(codes, start + 1, NAME));
        else cursor.position++;
        break;
      default:
        cursor.take(PUNCTUATION, start + 1);
    }
  }
}
