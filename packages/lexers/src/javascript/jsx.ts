import {
  ATTRIBUTE_VALUE,
  EQUALS,
  PLAIN_TEXT,
  readEntities,
  TAG,
  takeAttributeName,
  takeTagEnd,
  takeTagName,
} from "../markup/tag-parts.ts";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, WHITE_SPACE } from "../shared/char-set.ts";
import { COMMENT, kind, OPERATOR, PUNCTUATION } from "../shared/kinds.ts";
import { lineEnd, past, skip } from "../shared/readers.ts";
import { hashOfName, IN_TAG_NAME, isEverClosed } from "./elements.ts";
import { isWordAt } from "./lookahead.ts";
import { Expect, IN_BRACES } from "./scopes.ts";
import { NAME_START, type Script } from "./script.ts";
import { readTypeList } from "./types.ts";

const SPREAD = kind("spread");
const SCRIPT = kind("script", "language-javascript");
const SCRIPT_PUNCTUATION = kind("script-punctuation", "punctuation");

const TEXT = allBut("<{}/");
/** Among children `//` is text. Yet authors mark lines so, and only a comment's directives are obeyed. */
const DIRECTIVES = ["// [!code ", "// highlight-", "// hide-"];
const IN_DOUBLE_QUOTES = allBut('"');
const IN_SINGLE_QUOTES = allBut("'");
const UNQUOTED = allBut(" \t\r\n>/{}");

/** Reads an element and all that it holds. Only expressions recurse, so elements may lie at any depth. */
export function readJsx(script: Script): void {
  const { cursor, codes } = script;
  const isScript = isWordAt(script, "script", cursor.position + 1);
  let depth = readTag(script);
  // A fence that is named `js` may show its code within `<script>`.
  if (isScript && codes[skip(codes, cursor.position, WHITE_SPACE)] !== Char.OPEN_BRACE) return;
  while (depth > 0) {
    readText(script);
    const code = cursor.peek();
    if (code === Char.OPEN_BRACE) script.readBrackets(IN_BRACES, Expect.OPERATOR);
    else if (code === Char.SLASH) cursor.take(COMMENT, lineEnd(codes, cursor.position));
    // A `}` is never text, so the element was left open.
    else if (code !== Char.LESS_THAN) return;
    else if (cursor.peek(1) === Char.EXCLAMATION) cursor.take(COMMENT, past(codes, cursor.position + 2, "-->"));
    else depth += readTag(script);
  }
}

function readText(script: Script): void {
  const { cursor, codes } = script;
  const start = cursor.position;
  const visible = skip(codes, start, WHITE_SPACE);
  let end = skip(codes, visible, TEXT);
  while (!endsText(script, end)) end = skip(codes, end + 1, TEXT);
  // Indentation is no text.
  if (end > visible || (end > start && skip(codes, start, BLANK) === end)) cursor.take(PLAIN_TEXT, end);
  else cursor.position = end;
}

function endsText({ cursor, codes }: Script, position: number): boolean {
  const next = codes[position + 1];
  if (codes[position] === Char.SLASH)
    return next === Char.SLASH && DIRECTIVES.some((start) => cursor.at(start, position));
  if (codes[position] !== Char.LESS_THAN) return true;
  return NAME_START[next] === 1 || next === Char.SLASH || next === Char.GREATER_THAN || cursor.at("<!--", position);
}

/** Returns by how much the tag changes the depth. */
function readTag(script: Script): number {
  const { cursor, codes } = script;
  const isClosing = cursor.peek(1) === Char.SLASH;
  const name = cursor.position + (isClosing ? 2 : 1);
  const tag = cursor.open(TAG);
  takeTagName(cursor, name, skip(codes, name, IN_TAG_NAME), true);
  if (cursor.peek() === Char.LESS_THAN && script.dialect.isTyped) readTypeList(script);
  readAttributes(script);
  const isOpen = takeTagEnd(cursor);
  cursor.close(tag);
  if (isClosing) return -1;
  return isOpen && isEverClosed(script, hashOfName(codes, name)) ? 1 : 0;
}

function readAttributes(script: Script): void {
  const { cursor, codes } = script;
  for (;;) {
    const code = script.skipTrivia();
    if (code === Char.OPEN_BRACE) {
      const spread = cursor.open(SPREAD);
      script.readBrackets(IN_BRACES, Expect.OPERATOR);
      cursor.close(spread);
    } else if (code === Char.EQUALS) readValue(script);
    else if (code === Char.DOT && cursor.at("...")) cursor.take(OPERATOR, cursor.position + 3);
    else if (IN_TAG_NAME[code] || code === Char.AT)
      takeAttributeName(cursor, skip(codes, cursor.position + 1, IN_TAG_NAME));
    else return;
  }
}

function readValue(script: Script): void {
  const { cursor, codes } = script;
  const start = skip(codes, cursor.position + 1, WHITE_SPACE);
  const code = codes[start];
  const isCode = code === Char.OPEN_BRACE || code === Char.LESS_THAN;
  const value = cursor.open(isCode ? SCRIPT : ATTRIBUTE_VALUE);
  cursor.take(isCode ? SCRIPT_PUNCTUATION : EQUALS, cursor.position + 1);
  cursor.position = start;
  if (code === Char.OPEN_BRACE) script.readBrackets(IN_BRACES, Expect.OPERATOR);
  else if (code === Char.DOUBLE_QUOTE || code === Char.SINGLE_QUOTE) {
    cursor.take(PUNCTUATION, start + 1);
    readEntities(cursor, skip(codes, start + 1, code === Char.DOUBLE_QUOTE ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES));
    if (cursor.peek() === code) cursor.take(PUNCTUATION, cursor.position + 1);
  } else if (!isCode) cursor.position = skip(codes, start, UNQUOTED);
  else if (cursor.enter()) {
    readJsx(script);
    cursor.leave();
  }
  cursor.close(value);
}
