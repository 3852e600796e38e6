// Elements whose content is not markup: scripts, styles and raw text.
import type { Cursor } from "@fenceline/tokenizer";
import { scriptLexer, TSX } from "../javascript/code.ts";
import css from "../languages/css.ts";
import javascript from "../languages/javascript.ts";
import json from "../languages/json.ts";
import scss from "../languages/scss.ts";
import typescript from "../languages/typescript.ts";
import { Char } from "../shared/char.ts";
import { allBut, charSet, DIGITS, LETTERS, UPPER, WHITE_SPACE } from "../shared/char-set.ts";
import { type Kind, kind } from "../shared/kinds.ts";
import { find, skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";
import { CDATA } from "./declarations.ts";
import { type Embedded, embedded, embeddedByName, takeLexed } from "./embedded.ts";
import type { Page, Tag } from "./page.ts";
import { QUOTE, readEntities } from "./tag-parts.ts";

const SCRIPT = kind("script");
const STYLE = kind("style");
const INCLUDED_CDATA = kind("included-cdata");

export const CSS = embedded("css", css);
export const JSON_DATA = embedded("json", json);
export const IN_JAVASCRIPT = embedded("javascript", javascript);
export const IN_TYPESCRIPT = embedded("typescript", typescript);

/** What a `lang` attribute may name. No HTML is among them, so content never nests. */
const LANGUAGES = new WordTable<Embedded>(
  [
    ["js javascript", IN_JAVASCRIPT],
    ["ts typescript", IN_TYPESCRIPT],
    ["jsx", embedded("jsx", javascript)],
    ["tsx", embedded("tsx", scriptLexer(TSX))],
    ["json json5 jsonc", JSON_DATA],
    ["css pcss postcss", CSS],
    ["scss", embedded("scss", scss)],
    ["sass", embeddedByName("sass")],
    ["less", embeddedByName("less")],
    ["styl stylus", embeddedByName("stylus")],
    ["pug jade", embeddedByName("pug")],
    ["yaml yml", embeddedByName("yaml")],
  ],
  { ignoreCase: true },
);
const ELEMENTS = new WordTable<"script" | "style" | "textarea">(
  [
    ["script", "script"],
    ["style", "style"],
    ["textarea", "textarea"],
  ],
  { ignoreCase: true },
);
const DATA_TYPE = /json$|^importmap$|^speculationrules$/;
const MARKUP_TYPE = /template|html|xml|handlebars|mustache|tmpl/;

const IN_LANGUAGE_NAME = charSet(`${LETTERS}${DIGITS}_-`);
const IN_TYPE = allBut(" \t\n\r\f\"';>");

/** The language that a `lang` attribute names. One that is unknown gets its class, and stays plain. */
export function declaredLanguage({ cursor, codes }: Page, { lang }: Tag): Embedded | undefined {
  if (lang === 0) return undefined;
  const start = skip(codes, lang, QUOTE);
  const end = skip(codes, start, IN_LANGUAGE_NAME);
  if (end === start) return undefined;
  return LANGUAGES.get(codes, start, end) ?? embedded(cursor.text.slice(start, end).toLowerCase(), () => {});
}

/** `adapt` gives a component language's own form of a script's language. */
export function readScriptOrStyle(page: Page, tag: Tag, adapt?: (language: Embedded) => Embedded): void {
  const { cursor, codes, syntax } = page;
  const isComponent = syntax.hasComponents && UPPER[codes[tag.name]];
  if (tag.name === tag.nameEnd || isComponent) return;
  const element = ELEMENTS.get(codes, tag.name, tag.nameEnd);
  if (element === "style") readUpTo(page, "</style", STYLE, declaredLanguage(page, tag) ?? CSS);
  else if (element === "script") {
    const start = skip(codes, tag.type, QUOTE);
    const type = tag.type === 0 ? "" : cursor.text.slice(start, skip(codes, start, IN_TYPE));
    if (MARKUP_TYPE.test(type)) return;
    const language = declaredLanguage(page, tag) ?? (DATA_TYPE.test(type) ? JSON_DATA : IN_JAVASCRIPT);
    readUpTo(page, "</script", SCRIPT, adapt ? adapt(language) : language);
  } else if (element === "textarea" && !syntax.hasComponents) {
    const end = page.findCloser("</textarea", cursor.position);
    if (end >= 0) readEntities(cursor, end);
  }
}

/** A script or a style that is never closed runs to the end. */
export function readUpTo(page: Page, closer: string, outer: Kind | undefined, language: Embedded): void {
  const { cursor, codes } = page;
  const found = page.findCloser(closer, cursor.position);
  const end = found < 0 ? cursor.end : found;
  const first = skip(codes, cursor.position, WHITE_SPACE);
  if (first === end) return;
  const token = outer ? cursor.open(outer) : -1;
  if (cursor.at("<![CDATA[", first)) {
    cursor.position = first;
    cursor.within(end, () => readCdata(cursor, language));
  } else takeLexed(cursor, language.asContent, end, language.lexer);
  if (outer) cursor.close(token);
}

/** SVG and XHTML wrap their code so. */
function readCdata(cursor: Cursor, language: Embedded): void {
  const token = cursor.open(INCLUDED_CDATA);
  cursor.take(CDATA, cursor.position + "<![CDATA[".length);
  takeLexed(cursor, language.asContent, find(cursor.codes, cursor.position, "]]>"), language.lexer);
  if (cursor.peek() !== Char.END) cursor.take(CDATA, cursor.position + "]]>".length);
  cursor.close(token);
}
