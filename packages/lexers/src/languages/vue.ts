// Vue's single-file components, and templates on their own.
import type { Cursor } from "@fenceline/tokenizer";
import { createScript, JAVASCRIPT, TSX, TYPESCRIPT } from "../javascript/code.ts";
import { readTypes } from "../javascript/types.ts";
import { CSS, declaredLanguage, JSON_DATA, readScriptOrStyle, readUpTo } from "../markup/content.ts";
import { takeSigns } from "../markup/directives.ts";
import { type Embedded, embedded, takeLexed } from "../markup/embedded.ts";
import { declaresTypeScript, expressionsIn, readMustache } from "../markup/expressions.ts";
import { readNodes } from "../markup/nodes.ts";
import { Page, type Syntax, type Tag } from "../markup/page.ts";
import { ATTRIBUTE_NAME, indexIn, QUOTE } from "../markup/tag-parts.ts";
import { Char } from "../shared/char.ts";
import { allBut, charSet, DIGITS, LETTERS, WHITE_SPACE } from "../shared/char-set.ts";
import { KEYWORD, kind, PUNCTUATION } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

const ARGUMENT = kind("argument", "language-javascript");
const UNTYPED = expressionsIn(JAVASCRIPT);
const TYPED = expressionsIn(TSX);
const TYPE_PARAMETERS = embedded("typescript", (cursor) => readTypes(createScript(cursor, TYPESCRIPT)));

const SHORTHAND = charSet(":@#.");
const IN_DIRECTIVE = charSet(`${LETTERS}${DIGITS}_-`);
const SIGNS = charSet(":.]");
/** The blocks that may be in another language, and how each ends. */
const BLOCKS = new WordTable(["template", "i18n", "route", "docs"].map((name) => [name, `</${name}`] as const));

function readAttributeName(page: Page, end: number): Embedded | undefined {
  const { cursor, codes } = page;
  const start = cursor.position;
  const token = cursor.open(ATTRIBUTE_NAME);
  if (cursor.at("v-")) cursor.take(KEYWORD, skip(codes, start, IN_DIRECTIVE));
  else if (SHORTHAND[codes[start]]) cursor.take(KEYWORD, start + 1);
  const isDirective = cursor.position > start;
  takeSigns(page, indexIn(codes, cursor.position, end, Char.OPEN_BRACKET), SIGNS);
  if (cursor.position < end) {
    cursor.take(PUNCTUATION, cursor.position + 1);
    takeLexed(cursor, ARGUMENT, indexIn(codes, cursor.position, end, Char.CLOSE_BRACKET), UNTYPED.lexer);
    takeSigns(page, end, SIGNS);
  }
  cursor.close(token);
  if (isDirective) return page.code;
  if (end - start === "style".length && cursor.at("style", start)) return CSS;
  return end - start === "generic".length && cursor.at("generic", start) ? TYPE_PARAMETERS : undefined;
}

function readContent(page: Page, tag: Tag): void {
  const { cursor, codes } = page;
  const closer = BLOCKS.get(codes, tag.name, tag.nameEnd);
  if (!closer) {
    readScriptOrStyle(page, tag);
    return;
  }
  if (tag.lang > 0 && cursor.at("html", skip(codes, tag.lang, QUOTE))) return;
  // `<i18n>` is also a component, whose content is markup.
  const first = skip(codes, cursor.position, WHITE_SPACE);
  const isData = closer !== "</template" && codes[first] === Char.OPEN_BRACE && codes[first + 1] !== Char.OPEN_BRACE;
  const language = declaredLanguage(page, tag) ?? (isData ? JSON_DATA : undefined);
  if (language) readUpTo(page, closer, undefined, language);
}

const VUE: Syntax = {
  hasComponents: true,
  braces: "none",
  text: allBut("<&{"),
  literalAttribute: "v-pre",
  readExpression: readMustache,
  readAttributeName,
  readContent,
};

export default function vue(cursor: Cursor): void {
  readNodes(new Page(cursor, VUE, declaresTypeScript(cursor) ? TYPED : UNTYPED));
}
