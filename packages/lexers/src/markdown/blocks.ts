// Markdown, line by line: first the markers of quotes and lists, then the block that they hold.
import { frontMatter, readFrontMatter } from "../markup/front-matter.ts";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, IN_LINE } from "../shared/char-set.ts";
import { kind, PUNCTUATION, STRING, VARIABLE } from "../shared/kinds.ts";
import { lineEnd, skip } from "../shared/readers.ts";
import { QUOTE_MARKER, readFence } from "./fences.ts";
import { IN_DESTINATION, readInlines } from "./inlines.ts";
import { endsLine, isFence, isHeading, listMarkerEnd, MARGIN, nextLine, ruleEnd, runEnd, trimmedEnd } from "./lines.ts";
import type { Prose } from "./prose.ts";
import { isDelimiterRow, readTable } from "./tables.ts";

const LIST_MARKER = kind("list", "punctuation");
const RULE = kind("hr", "punctuation");
const TITLE = kind("title", "important");
const INDENTED_CODE = kind("code", "keyword");
const DEFINITION = kind("url-reference", "url");

const YAML = frontMatter("---", "yaml");
const TOML = frontMatter("+++", "toml");
const IN_LABEL = allBut("[]\n\r");
const TITLE_START = charSet("\"'(");
const TAB_WIDTH = 4;

export function readDocument(prose: Prose): void {
  const { cursor, codes } = prose;
  readFrontMatter(cursor, codes[cursor.position] === Char.PLUS ? TOML : YAML);
  while (cursor.peek() !== Char.END) {
    readLine(prose);
    cursor.position = nextLine(codes, lineEnd(codes, cursor.position));
  }
}

/** Passes blanks. Returns the column that this leads to. */
function passBlanks({ cursor }: Prose, from: number): number {
  let column = from;
  for (; BLANK[cursor.peek()]; cursor.position++)
    column += cursor.peek() === Char.TAB ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
  return column;
}

function readLine(prose: Prose): void {
  const { cursor, codes, listColumns } = prose;
  let column = passBlanks(prose, 0);
  if (!IN_LINE[cursor.peek()]) {
    prose.isInParagraph = false;
    return;
  }
  while (listColumns.length > 0 && column < listColumns[listColumns.length - 1]) listColumns.pop();
  if (isIndentedCode(prose, column)) {
    cursor.take(INDENTED_CODE, lineEnd(codes, cursor.position));
    return;
  }

  let quotes = 0;
  let mayBeRule = true;
  for (;;) {
    const start = cursor.position;
    const rule: number = mayBeRule ? ruleEnd(codes, start) : start;
    const marker = listMarkerEnd(codes, start);
    if (rule > start) cursor.take(RULE, rule);
    else if (marker > start) cursor.take(LIST_MARKER, marker);
    else if (codes[start] === Char.GREATER_THAN) cursor.take(QUOTE_MARKER, start + 1);
    else break;
    column = passBlanks(prose, column + cursor.position - start);
    if (codes[start] === Char.GREATER_THAN) quotes++;
    else if (rule === start && quotes === 0) listColumns.push(column);
    mayBeRule = marker === start;
    if (codes[start] !== Char.GREATER_THAN) prose.isInParagraph = false;
  }

  prose.blockStart = cursor.position;
  if (isFence(codes, cursor.position)) readFence(cursor, column, quotes);
  else if (isHeading(codes, cursor.position)) readHeading(prose);
  else if (
    IN_LINE[cursor.peek()] &&
    !prose.flavour.readBlock(prose) &&
    !readDefinition(prose) &&
    !readUnderlined(prose)
  ) {
    readInlines(prose);
    prose.isInParagraph = true;
    return;
  }
  prose.isInParagraph = false;
}

/** An indented tag or fence is seldom meant as code: it lies within a container that Markdown does not know. */
function isIndentedCode({ cursor, codes, flavour, isInParagraph, listColumns }: Prose, column: number): boolean {
  if (flavour.hasJsx || isInParagraph || column < (listColumns.at(-1) ?? 0) + TAB_WIDTH) return false;
  return cursor.peek() !== Char.LESS_THAN && !isFence(codes, cursor.position);
}

function readHeading(prose: Prose): void {
  const { cursor, codes } = prose;
  const token = cursor.open(TITLE);
  cursor.take(PUNCTUATION, runEnd(codes, cursor.position));
  const end = trimmedEnd(codes, cursor.position, lineEnd(codes, cursor.position));
  let closer = end;
  while (closer > cursor.position && codes[closer - 1] === Char.HASH) closer--;
  if (!BLANK[codes[closer - 1]]) closer = end;
  cursor.within(closer, () => readInlines(prose));
  if (closer < end) cursor.take(PUNCTUATION, end);
  cursor.close(token);
}

/** A heading or a table, which only the next line tells. */
function readUnderlined(prose: Prose): boolean {
  const { cursor, codes } = prose;
  const end = lineEnd(codes, cursor.position);
  const under = skip(codes, nextLine(codes, end), MARGIN);
  const sign = codes[under];
  const underEnd = sign === Char.EQUALS || sign === Char.MINUS ? runEnd(codes, under) : under;
  if (underEnd - under > 1 && endsLine(codes, underEnd) && cursor.peek() !== Char.LESS_THAN) {
    const token = cursor.open(TITLE);
    cursor.within(end, () => readInlines(prose));
    cursor.position = under;
    cursor.take(PUNCTUATION, underEnd);
    cursor.close(token);
  } else if (isDelimiterRow(codes, under)) readTable(prose);
  else return false;
  return true;
}

/** `[name]: url "title"`, or a footnote. */
function readDefinition(prose: Prose): boolean {
  const { cursor, codes } = prose;
  const start = cursor.position;
  const closing = codes[start] === Char.OPEN_BRACKET ? skip(codes, start + 1, IN_LABEL) : start;
  if (closing <= start + 1 || !cursor.at("]:", closing)) return false;
  const token = cursor.open(DEFINITION);
  cursor.take(PUNCTUATION, start + 1);
  cursor.take(VARIABLE, closing);
  cursor.take(PUNCTUATION, closing + 1);
  cursor.take(PUNCTUATION, closing + 2);
  if (codes[start + 1] !== Char.CARET) {
    cursor.position = skip(codes, skip(codes, cursor.position, BLANK), IN_DESTINATION);
    const title = skip(codes, cursor.position, BLANK);
    if (TITLE_START[codes[title]]) {
      cursor.position = title;
      cursor.take(STRING, lineEnd(codes, title));
    }
  }
  cursor.close(token);
  readInlines(prose);
  return true;
}
