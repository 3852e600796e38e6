import { createRequire } from "node:module";
import { textOf } from "@fenceline/testing";
import { fromHtml } from "hast-util-from-html";
import { type Peer, splitInfo } from "./meaning.ts";

const require = createRequire(import.meta.url);

interface GatsbyLine {
  code: string;
  highlight: boolean;
}

const textOfHtml = (html: string): string => textOf(fromHtml(`<pre>\n${html}`, { fragment: true }));

/** gatsby-remark-prismjs, after the plugin from which Gatsby's sites get their titles. */
export function gatsby(): Peer {
  let lines: GatsbyLine[] | undefined;
  watchLines((found) => {
    lines = found;
  });
  const plugins = [require("gatsby-remark-code-titles"), require("gatsby-remark-prismjs")];
  return {
    preset: "gatsby",
    read({ info, code }) {
      const [lang, meta] = splitInfo(info);
      const markdownAST = { type: "root", children: [{ type: "code", lang, meta, value: code.replace(/\n$/, "") }] };
      lines = undefined;
      for (const plugin of plugins) quietly(() => plugin({ markdownAST }));
      const [block, title] = markdownAST.children.map(({ value }) => value).reverse();
      // Code in a language that Prism lacks is never cut into lines.
      const shown = lines ?? block.split("\n").map((html) => ({ code: html, highlight: false }));
      return {
        // The title plugin knows no quotes, and shows them.
        title: textOfHtml(title ?? "").replace(/^"(.*)"$/, "$1"),
        lines: shown.map((line) => ({
          text: textOfHtml(line.code),
          states: line.highlight ? ["mark"] : [],
          marks: [],
        })),
      };
    },
  };
}

/** In its HTML a highlighted line has no line end, and its tags may cross, so the lines are taken before they are joined. */
function watchLines(onLines: (lines: GatsbyLine[]) => void): void {
  const path = require.resolve("gatsby-remark-prismjs/directives.js");
  const cutIntoLines = require(path);
  (require.cache[path] as NodeJS.Module).exports = (...args: unknown[]): GatsbyLine[] => {
    const lines = cutIntoLines(...args);
    onLines(lines);
    return lines;
  };
}

/** It tells the console of each language that it lacks. */
function quietly(run: () => void): void {
  const { warn } = console;
  console.warn = () => {};
  try {
    run();
  } finally {
    console.warn = warn;
  }
}
