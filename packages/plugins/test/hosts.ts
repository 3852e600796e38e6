import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { elementsOf, inspect, textOf } from "@fenceline/testing";
import { createRenderer } from "fenceline";
import markdownItFenceline from "fenceline/markdown-it";
import markedFenceline from "fenceline/marked";
import rehypeFenceline from "fenceline/rehype";
import MarkdownIt from "markdown-it";
import { Marked } from "marked";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { afterAll } from "vitest";

/** A function that renders a fence with these plugins, and inspects it. */
export function fenceWith(...plugins) {
  const renderer = createRenderer({ plugins });
  return (info, code = "", options = {}) => {
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning);
    const html = renderer.renderCodeBlock({ ...renderer.parseFence(info, { onWarning }), code, onWarning, ...options });
    return { ...inspect(html), html, warnings };
  };
}

export const HOSTS = {
  rehype: (markdown, options, path) =>
    String(
      unified()
        .use(remarkParse)
        .use(remarkRehype)
        .use(rehypeFenceline, options)
        .use(rehypeStringify)
        .processSync({ value: markdown, path }),
    ),
  marked: (markdown, options, path) => new Marked(markedFenceline({ ...options, documentPath: path })).parse(markdown),
  "markdown-it": (markdown, options, path) =>
    new MarkdownIt().use(markdownItFenceline, options).render(markdown, { path }),
};

/** The text that the stylesheet shows for a note. */
export const generatedText = (node) =>
  elementsOf(node)
    .map(({ properties }) => properties.dataText ?? "")
    .join("");

/** `[word, ...paragraphs]` for each hover. */
export function hovers(block) {
  const [store] = block.all("fl-hovers");
  return elementsOf(block.pre)
    .filter(({ properties }) => properties.dataHover)
    .map((word) => [textOf(word), ...store.children[Number(word.properties.dataHover)].children.map(textOf)]);
}

export const notes = (block) => block.all("fl-note").map(generatedText);

/** A temporary folder with these files, and a function that writes more. */
export function useFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "fenceline-plugins-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { folder, write };
}
