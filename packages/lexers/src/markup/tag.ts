// One tag, in the tokens of Prism's markup grammar, on which tag-pair hover relies.
import { readTemplate } from "../javascript/literals.ts";
import { commentEnd } from "../javascript/script.ts";
import { Char } from "../shared/char.ts";
import { allBut, type CharSet, WHITE_SPACE } from "../shared/char-set.ts";
import { COMMENT, kind, PUNCTUATION } from "../shared/kinds.ts";
import { find, lineEnd, past, skip } from "../shared/readers.ts";
import { type Embedded, takeLexed } from "./embedded.ts";
import { readBraces, readMustache } from "./expressions.ts";
import type { Page, Syntax } from "./page.ts";
import {
  ATTRIBUTE_VALUE,
  EQUALS,
  indexIn,
  QUOTE,
  readEntities,
  readEntity,
  TAG,
  takeTagEnd,
  takeTagName,
} from "./tag-parts.ts";

const SPECIAL_ATTRIBUTE = kind("special-attr");

const SPACES = " \t\n\r\f";
export const IN_TAG_NAME = allBut(`${SPACES}/<>{`);
const IN_ATTRIBUTE_NAME = allBut(`${SPACES}/<>=`);
const IN_NAME_BEFORE_BRACE = allBut(`${SPACES}/<>={`);
const UNQUOTED = allBut(`${SPACES}>`);
const UNQUOTED_TEXT = allBut(`${SPACES}>/{&`);
const DOUBLE_QUOTED_TEXT = allBut('"{&');
const SINGLE_QUOTED_TEXT = allBut("'{&");

export type TagForm = "opening" | "closing" | "whole";

/** A tag that lacks its `>` ends before the next `<`. */
export function readTag(page: Page): TagForm {
  const { cursor, codes, tag } = page;
  const isClosing = cursor.peek(1) === Char.SLASH;
  const name = cursor.position + (isClosing ? 2 : 1);
  const nameEnd = skip(codes, name, IN_TAG_NAME);
  const token = cursor.open(TAG);
  takeTagName(cursor, name, nameEnd, page.syntax.hasComponents);
  tag.lang = 0;
  tag.type = 0;
  tag.isLiteral = false;
  readAttributes(page);
  const isOpen = takeTagEnd(cursor);
  cursor.close(token);
  tag.name = name;
  tag.nameEnd = nameEnd;
  return isClosing ? "closing" : isOpen ? "opening" : "whole";
}

function hasSingleBraces({ braces }: Syntax): boolean {
  return braces === "bare" || braces === "quoted";
}

function readAttributes(page: Page): void {
  const { cursor, codes, syntax } = page;
  for (;;) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    const code = codes[start];
    cursor.position = start;
    if (code === Char.GREATER_THAN || code === Char.END) return;
    if (code === Char.LESS_THAN) {
      // No parser reads a comment here, but a fence puts one for the attributes that it leaves out.
      if (!cursor.at("<!--")) return;
      cursor.take(COMMENT, past(codes, start + 2, "-->"));
    } else if (code === Char.SLASH) {
      if (codes[start + 1] === Char.GREATER_THAN) return;
      const end = syntax.hasComponents ? commentEnd(codes, start) : start;
      if (end > start) cursor.take(COMMENT, end);
      else cursor.position++;
    } else if (code !== Char.OPEN_BRACE || !hasSingleBraces(syntax) || !syntax.readExpression(page))
      readAttribute(page);
  }
}

function attributeNameEnd(codes: Uint8Array, start: number, inName: CharSet): number {
  let end = skip(codes, start + 1, inName);
  // As in `class:w-1/2` and `#item/title`.
  while (codes[end] === Char.SLASH && inName[codes[end + 1]]) end = skip(codes, end + 1, inName);
  return end;
}

function readAttribute(page: Page): void {
  const { cursor, codes, syntax, tag } = page;
  const { tokens, position: start } = cursor;
  const first = tokens.length;
  const end = attributeNameEnd(codes, start, hasSingleBraces(syntax) ? IN_NAME_BEFORE_BRACE : IN_ATTRIBUTE_NAME);
  const language = syntax.readAttributeName(page, end);
  if (end - start === syntax.literalAttribute.length && cursor.at(syntax.literalAttribute, start)) tag.isLiteral = true;
  const equals = skip(codes, end, WHITE_SPACE);
  if (codes[equals] !== Char.EQUALS) return;

  cursor.position = equals;
  const value = cursor.open(ATTRIBUTE_VALUE);
  cursor.take(EQUALS, equals + 1);
  cursor.position = skip(codes, equals + 1, WHITE_SPACE);
  if (end - start === "lang".length) {
    if (cursor.at("lang", start)) tag.lang = cursor.position;
    else if (cursor.at("type", start)) tag.type = cursor.position;
  }
  readValue(page, language);
  cursor.close(value);
  if (language && !syntax.hasComponents) tokens.wrap(first, SPECIAL_ATTRIBUTE, start, cursor.position);
}

function readValue(page: Page, language: Embedded | undefined): void {
  const { cursor, codes, syntax, script } = page;
  const code = cursor.peek();
  if (QUOTE[code]) readQuoted(page, code, language);
  else if (code === Char.BACKTICK && syntax.braces === "bare" && script && page.code) {
    const token = cursor.open(page.code.asExpression);
    readTemplate(script);
    cursor.close(token);
  } else if (syntax.braces === "quoted") readWithExpressions(page, UNQUOTED_TEXT);
  else if (syntax.braces !== "bare" || !readBraces(page)) {
    let end = skip(codes, cursor.position, UNQUOTED);
    // HTML counts this slash as part of the value, but who writes `<br a=b/>` means it for the tag.
    if (end > cursor.position && codes[end - 1] === Char.SLASH && codes[end] === Char.GREATER_THAN) end--;
    readWholeValue(page, end, language);
  }
}

function readQuoted(page: Page, quote: number, language: Embedded | undefined): void {
  const { cursor, codes } = page;
  const isDouble = quote === Char.DOUBLE_QUOTE;
  cursor.take(PUNCTUATION, cursor.position + 1);
  const closing = page.findCloser(isDouble ? '"' : "'", cursor.position);
  if (closing < 0) readWholeValue(page, lineEnd(codes, cursor.position), undefined);
  else if (page.syntax.braces === "quoted" && indexIn(codes, cursor.position, closing, Char.OPEN_BRACE) < closing) {
    readWithExpressions(page, isDouble ? DOUBLE_QUOTED_TEXT : SINGLE_QUOTED_TEXT);
  } else if (page.syntax.braces === "doubled" && !language) cursor.within(closing, () => readWithMustaches(page));
  else readWholeValue(page, closing, language);
  if (cursor.peek() === quote) cursor.take(PUNCTUATION, cursor.position + 1);
}

function readWholeValue({ cursor }: Page, end: number, language: Embedded | undefined): void {
  if (language) takeLexed(cursor, language.asValue, end, language.lexer);
  else readEntities(cursor, end);
}

function readWithMustaches(page: Page): void {
  const { cursor, codes } = page;
  while (cursor.peek() !== Char.END) {
    readEntities(cursor, find(codes, cursor.position, "{{"));
    if (cursor.peek() !== Char.END && !readMustache(page)) cursor.position++;
  }
}

function readWithExpressions(page: Page, text: CharSet): void {
  const { cursor, codes } = page;
  for (;;) {
    cursor.position = skip(codes, cursor.position, text);
    const code = cursor.peek();
    if (code === Char.AMPERSAND) readEntity(cursor);
    else if (code === Char.SLASH && cursor.peek(1) !== Char.GREATER_THAN) cursor.position++;
    else if (!readBraces(page)) return;
  }
}
