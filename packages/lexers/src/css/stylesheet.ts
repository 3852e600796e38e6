// A style sheet, or any part of one. Rules nest, so every statement is read alike, wherever it stands.
import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import { BLANK, WHITE_SPACE } from "../shared/char-set.ts";
import { FUNCTION, KEYWORD, kind, PROPERTY, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { NAME, takeComment } from "./pieces.ts";
import { readSelector, statementEnd } from "./selector.ts";
import { readValues } from "./values.ts";

const AT_RULE = kind("atrule");
const RULE = kind("rule");
const CUSTOM_PROPERTY = kind("property", "custom-property");

/** Sass's own at-rules, by what follows the keyword. */
const SASS_RULES = new WordTable<"callable" | "selector" | "values">([
  ["function include mixin", "callable"],
  ["at-root", "selector"],
  ["content debug each else error extend for forward if import return use warn while", "values"],
]);

export function readStylesheet(cursor: Cursor, sass: boolean): void {
  const { codes } = cursor;
  for (;;) {
    const start = skip(codes, cursor.position, WHITE_SPACE);
    const code = codes[start];
    cursor.position = start;
    if (code === Char.END) return;
    if (code === Char.OPEN_BRACE || code === Char.CLOSE_BRACE || code === Char.SEMICOLON)
      cursor.take(PUNCTUATION, start + 1);
    else if (code === Char.AT && NAME[codes[start + 1]]) readAtRule(cursor, sass);
    else if (!takeComment(cursor, sass)) readRuleOrDeclaration(cursor, sass);
  }
}

function readRuleOrDeclaration(cursor: Cursor, sass: boolean): void {
  const { codes, position: start } = cursor;
  const nameEnd = skip(codes, start, NAME);
  // A selector has no space after its colon, and does not begin as a custom property does.
  const isCustom = codes[start] === Char.MINUS && codes[start + 1] === Char.MINUS;
  if (nameEnd > start && codes[nameEnd] === Char.COLON && (isCustom || WHITE_SPACE[codes[nameEnd + 1]])) {
    cursor.take(isCustom ? CUSTOM_PROPERTY : PROPERTY, nameEnd);
    readValues(cursor, sass, "declaration");
    return;
  }
  const end = statementEnd(codes, start, sass);
  const isAssignment = sass && codes[start] === Char.DOLLAR;
  if (codes[end] === Char.OPEN_BRACE && !isAssignment) readSelector(cursor, end, sass);
  else {
    // Values stop early only where the two disagree, as at the `;` of a bare address. Going on keeps the work linear.
    do {
      readValues(cursor, sass, "declaration");
      cursor.position = skip(codes, cursor.position, WHITE_SPACE);
      if (cursor.position < end) cursor.take(PUNCTUATION, cursor.position + 1);
    } while (cursor.position < end);
  }
}

function readAtRule(cursor: Cursor, sass: boolean): void {
  const { codes, position: start } = cursor;
  const keywordEnd = skip(codes, start + 1, NAME);
  const follows = sass ? SASS_RULES.get(codes, start + 1, keywordEnd) : undefined;
  if (!follows) {
    const rule = cursor.open(AT_RULE);
    cursor.take(RULE, keywordEnd);
    readValues(cursor, sass, "at-rule");
    if (cursor.peek() === Char.SEMICOLON) cursor.take(PUNCTUATION, cursor.position + 1);
    cursor.close(rule);
    return;
  }
  cursor.take(KEYWORD, keywordEnd);
  if (follows === "selector") return;
  if (follows === "callable") readCallableName(cursor);
  readValues(cursor, sass, "sass-rule");
}

/** The name of a mixin or function, after any module's. */
function readCallableName(cursor: Cursor): void {
  const { codes } = cursor;
  cursor.position = skip(codes, cursor.position, BLANK);
  let end = skip(codes, cursor.position, NAME);
  if (codes[end] === Char.DOT) {
    cursor.position = end + 1;
    end = skip(codes, end + 1, NAME);
  }
  if (end > cursor.position) cursor.take(FUNCTION, end);
}
