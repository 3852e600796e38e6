import type { Component, TokenStream } from "@fenceline/tokenizer";
import { defineReadLanguage } from "./templates/define.ts";
import { readCodeSpan, readFence } from "./templates/fence.ts";
import { readFrontMatter } from "./templates/front-matter.ts";
import { jsxDialect, readComment } from "./templates/markup.ts";
import { type Dialect, joinTexts, type Reader } from "./templates/reader.ts";
import { readBraces, readScript } from "./templates/script.ts";
import { atTag, readTag } from "./templates/tag.ts";

const MDX: Dialect = jsxDialect("mdx", "javascript");

/** Stands for each island while Markdown is tokenized. No token boundary can cut one character. */
const STAND_IN = "\ufffc";
/** Where something other than Markdown may begin. */
const ISLAND_START = /[\\`<{\ufffc]|~~~|^(?:import|export)\b/gm;
/** The end of a blank line, a heading or a fence, or the start of the text. */
const AFTER_BLOCK = /(?:^|\n)(?:[ \t]*|#{1,6} .*|```+)\r?\n$|^$/;
/** The reader finds these, or MDX does not have them: indented text is not code there. */
const NOT_PROSE = [
  "front-matter-block",
  "code",
  "code-snippet",
  "comment",
  "prolog",
  "doctype",
  "cdata",
  "script",
  "style",
  "tag",
];

/** Reads what is not prose, if that comes next. */
function readIsland(reader: Reader, bodyStart: number): TokenStream | undefined {
  const before = reader.text.slice(Math.max(bodyStart, reader.position - 80), reader.position);
  if (reader.at("{")) return readBraces(reader);
  if (reader.at("<!--")) return readComment(reader);
  if (atTag(reader)) return readTag(reader).tokens;
  if (reader.at(STAND_IN)) return [reader.take(1)];
  if (atFence(reader, before)) return readFence(reader);
  if (reader.at("`")) return readCodeSpan(reader);
  // A statement cannot interrupt a paragraph.
  if (reader.peek(/^(?:import|export)[\s{*]/) && AFTER_BLOCK.test(before)) {
    return reader.token("script", readScript(reader, "blank line"), "language-javascript");
  }
  return undefined;
}

/** A fence may be indented, or follow a list marker. Backticks later in the line make it a span. */
function atFence(reader: Reader, before: string): boolean {
  if (!reader.peek(/^(?:```|~~~)/) || !/(?:^|\n)[ \t]*(?:(?:[-*+]|\d+\.) +)?$/.test(before)) return false;
  return reader.at("~") || reader.text[reader.find(/[`\n]/g, reader.find(/[^`]/g))] !== "`";
}

/** Hides code from Markdown's grammar and puts it back, so that a heading or a link can hold tags and expressions. */
function readBody(reader: Reader): TokenStream {
  const bodyStart = reader.position;
  const islands: TokenStream[] = [];
  let prose = reader.takeTo(reader.find(ISLAND_START));
  while (!reader.done) {
    const island = readIsland(reader, bodyStart);
    if (island) islands.push(island);
    prose += island ? STAND_IN : reader.take(reader.peek(/^\\[\\`<{]/) ? 2 : 1);
    prose += reader.takeTo(reader.find(ISLAND_START));
  }

  let next = 0;
  const restore = (stream: TokenStream): TokenStream =>
    stream.flatMap((part) => {
      if (typeof part === "string") {
        return part.split(STAND_IN).flatMap((text, index) => (index > 0 ? [...islands[next++], text] : text));
      }
      const { type, content, alias } = part;
      if (typeof content === "string" && !content.includes(STAND_IN)) return part;
      return reader.token(type, restore([content].flat()), alias);
    });
  return joinTexts(restore(reader.tokenize(prose, "mdx-prose")));
}

/** MDX 2 and 3: Markdown with imports, exports, JSX and expressions. */
export const define: Component["define"] = (prism) => {
  const prose = prism.languages.extend("markdown", {});
  for (const type of NOT_PROSE) delete prose[type];
  prism.languages["mdx-prose"] = prose;
  defineReadLanguage(
    prism,
    "mdx",
    () => MDX,
    (reader) => readFrontMatter(reader, "yaml").concat(readBody(reader)),
  );
};
