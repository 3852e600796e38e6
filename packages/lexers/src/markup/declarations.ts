// What begins with `<!` or `<?`.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, LETTER, WHITE_SPACE } from "../shared/char-set.ts";
import { COMMENT, type Kind, kind, PUNCTUATION, STRING } from "../shared/kinds.ts";
import { lineEnd, past, skip } from "../shared/readers.ts";
import { isAtIgnoringCase, type Page } from "./page.ts";
import { ATTRIBUTE_NAME, QUOTE, TAG, takeTagEnd, takeTagName } from "./tag-parts.ts";

export const CDATA = kind("cdata");
const PROLOG = kind("prolog");
const DOCTYPE = kind("doctype");
const DOCTYPE_TAG = kind("doctype-tag");
const INTERNAL_SUBSET = kind("internal-subset");
const NAME = kind("name");

const IN_NAME = allBut(" \t\n\r\f<>[\"'");
const IN_SUBSET = allBut("<]");

/** Returns false, having done nothing, if the signs at the cursor begin nothing. */
export function readDeclaration(page: Page): boolean {
  const { cursor, codes } = page;
  const { position } = cursor;
  if (isAtIgnoringCase(codes, position, "<!doctype")) readDoctype(page);
  else if (cursor.at("<![CDATA[")) cursor.take(CDATA, past(codes, position, "]]>"));
  else return readInSubset(page);
  return true;
}

function readInSubset(page: Page): boolean {
  const { cursor, codes } = page;
  const { position } = cursor;
  if (cursor.at("<!--")) cursor.take(COMMENT, past(codes, position + 2, "-->"));
  else if (cursor.at("<?")) {
    const closing = page.findCloser("?>", position + 2);
    cursor.take(PROLOG, closing < 0 ? lineEnd(codes, position) : closing + 2);
  }
  // HTML reads `<![endif]>` as a comment.
  else if (cursor.at("<![")) cursor.take(COMMENT, past(codes, position, ">"));
  else if (cursor.at("<!") && LETTER[cursor.peek(2)]) readDefinition(cursor);
  else return false;
  return true;
}

/** Takes names and strings for as long as they follow. */
function readWords(cursor: Cursor, name: Kind): void {
  const { codes } = cursor;
  for (;;) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    cursor.position = start;
    if (QUOTE[codes[start]])
      cursor.take(STRING, past(codes, start + 1, codes[start] === Char.DOUBLE_QUOTE ? '"' : "'"));
    else if (IN_NAME[codes[start]]) cursor.take(name, skip(codes, start, IN_NAME));
    else return;
  }
}

/** `<!ENTITY …>` and the like. */
function readDefinition(cursor: Cursor): void {
  const token = cursor.open(TAG);
  takeTagName(cursor, cursor.position + 1, skip(cursor.codes, cursor.position + 1, IN_NAME), false);
  readWords(cursor, ATTRIBUTE_NAME);
  takeTagEnd(cursor);
  cursor.close(token);
}

function readDoctype(page: Page): void {
  const { cursor, codes } = page;
  const token = cursor.open(DOCTYPE);
  cursor.take(PUNCTUATION, cursor.position + "<!".length);
  cursor.take(DOCTYPE_TAG, cursor.position + "doctype".length);
  readWords(cursor, NAME);
  if (cursor.peek() === Char.OPEN_BRACKET) {
    cursor.take(PUNCTUATION, cursor.position + 1);
    const subset = cursor.open(INTERNAL_SUBSET);
    for (;;) {
      cursor.position = skip(codes, cursor.position, IN_SUBSET);
      if (cursor.peek() !== Char.LESS_THAN || !readInSubset(page)) break;
    }
    cursor.close(subset);
    if (cursor.peek() === Char.CLOSE_BRACKET) cursor.take(PUNCTUATION, cursor.position + 1);
    readWords(cursor, NAME);
  }
  takeTagEnd(cursor);
  cursor.close(token);
}
