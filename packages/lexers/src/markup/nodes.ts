// Text, tags and expressions, in every language of tags but JSX.
import { idleCursor, keepSpecimens } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { allBut, BEYOND_ASCII, charSet, LETTERS, WHITE_SPACE } from "../shared/char-set.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { readDeclaration } from "./declarations.ts";
import { Page, type Syntax } from "./page.ts";
import { IN_TAG_NAME, readTag, type TagForm } from "./tag.ts";
import { PLAIN_TEXT, readEntity, takeAttributeName } from "./tag-parts.ts";

const NAME_START = charSet(`${LETTERS}_${BEYOND_ASCII}`);
const VOID_ELEMENTS = new WordTable([["area base br col embed hr img input link meta source track wbr", true]]);
const TEXT_AMID_CODE = allBut("<{}");

export const XML: Syntax = {
  hasComponents: false,
  braces: "none",
  text: allBut("<&"),
  literalAttribute: "",
  readExpression: () => false,
  readAttributeName: ({ cursor }, end) => void takeAttributeName(cursor, end),
  readContent() {},
};

/** Whether a tag begins at a `<`. Where there is JSX, `<>` and `</>` are tags. */
export function isTagAt({ codes, syntax }: Page, position: number): boolean {
  const first = codes[codes[position + 1] === Char.SLASH ? position + 2 : position + 1];
  return NAME_START[first] === 1 || (first === Char.GREATER_THAN && syntax.braces === "bare");
}

/** Reads to the end of the text. */
export function readNodes(page: Page): void {
  const { cursor, codes, syntax } = page;
  for (;;) {
    cursor.position = skip(codes, cursor.position, syntax.text);
    const code = cursor.peek();
    if (code === Char.LESS_THAN) {
      if (isTagAt(page, cursor.position)) readTagAndContent(page);
      else if (!readDeclaration(page)) cursor.position++;
    } else if (code === Char.END) return;
    else if (code === Char.AMPERSAND) readEntity(cursor);
    else if (!syntax.readExpression(page)) cursor.position++;
  }
}

/** Reads one element within an expression. If it is never closed, the expression's `}` ends it. */
export function readElement(page: Page): void {
  const { cursor, codes, tag } = page;
  let depth = 0;
  do {
    if (cursor.peek() === Char.OPEN_BRACE) page.syntax.readExpression(page);
    else if (cursor.peek() !== Char.LESS_THAN) return;
    else if (depth === 0 || isTagAt(page, cursor.position)) {
      const form = readTagAndContent(page);
      if (form === "closing") depth--;
      else if (form === "opening" && (tag.name === tag.nameEnd || !VOID_ELEMENTS.get(codes, tag.name, tag.nameEnd)))
        depth++;
    } else if (!readDeclaration(page)) cursor.take(PLAIN_TEXT, cursor.position + 1);

    // Amid code the text is marked, as JSX's is.
    const visible = skip(codes, cursor.position, WHITE_SPACE);
    if (depth > 0 && TEXT_AMID_CODE[codes[visible]]) cursor.take(PLAIN_TEXT, skip(codes, visible, TEXT_AMID_CODE));
    else if (depth > 0) cursor.position = visible;
  } while (depth > 0);
}

export function readTagAndContent(page: Page): TagForm {
  const form = readTag(page);
  if (form !== "opening") return form;
  const { tag, codes } = page;
  const isVoid = tag.isLiteral && tag.name < tag.nameEnd && VOID_ELEMENTS.get(codes, tag.name, tag.nameEnd);
  const start = page.cursor.position;
  page.syntax.readContent(page, tag);
  if (tag.isLiteral && !isVoid && page.cursor.position === start) readLiteral(page);
  return form;
}

/** Reads up to the closing tag of an element in which expressions are text. */
function readLiteral(page: Page): void {
  const { cursor, codes } = page;
  const name = cursor.text.slice(page.tag.name, page.tag.nameEnd);
  const isNameAt = (start: number): boolean => cursor.at(name, start) && !IN_TAG_NAME[codes[start + name.length]];
  for (let depth = 1; ; ) {
    cursor.position = skip(codes, cursor.position, XML.text);
    const { position } = cursor;
    if (codes[position] === Char.END) return;
    if (codes[position] === Char.AMPERSAND) readEntity(cursor);
    else if (isTagAt(page, position)) {
      if (cursor.peek(1) === Char.SLASH && isNameAt(position + 2) && --depth === 0) return;
      if (readTag(page) === "opening" && isNameAt(position + 1)) depth++;
    } else if (!readDeclaration(page)) cursor.position++;
  }
}

keepSpecimens(new Page(idleCursor(), XML));
