import { classesOf, inspect, textOf } from "@fenceline/testing";
import markdownItFenceline from "fenceline/markdown-it";
import markedFenceline from "fenceline/marked";
import rehypeFenceline from "fenceline/rehype";
import MarkdownIt from "markdown-it";
import { Marked } from "marked";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { describe, expect, test } from "vitest";

const viaRehype = (markdown, options) =>
  String(
    unified()
      .use(remarkParse)
      .use(remarkRehype)
      .use(rehypeFenceline, options)
      .use(() => rehypeFenceline(options))
      .use(rehypeStringify, { allowDangerousHtml: true })
      .processSync(markdown),
  );
const HOSTS = {
  rehype: viaRehype,
  "rehype, raw": (markdown, options) => viaRehype(markdown, { ...options, output: "raw" }),
  marked: (markdown, options) => new Marked(markedFenceline(options)).parse(markdown),
  "markdown-it": (markdown, options) => new MarkdownIt().use(markdownItFenceline, options).render(markdown),
};

const fences = (...infos) => infos.map((info) => `\`\`\`${info}\nx\n\`\`\`\n`).join("\n");
const elements = (node) => node.children.filter(({ type }) => type === "element");

/** The titles in each tab bar. Every group must hold its bar, a figure for each tab, and nothing else. */
function bars(html) {
  return inspect(html)
    .all("fl-group")
    .map((group) => {
      const [bar, ...figures] = elements(group);
      const titles = elements(bar).map(textOf);
      expect([classesOf(bar), figures.map((figure) => textOf(elements(figure)[0]))]).toEqual([["fl-tabs"], titles]);
      return titles.join();
    });
}

describe.each(Object.entries(HOSTS))("the tab bar in %s", (_, render) => {
  const pair = fences("sh [a] group=g", "sh [b] group=g");

  test.each([
    [`${fences("sh [a] group=g", "JS group=g", 'sh title="<b>&" group=g')}\ntext`, ["a,js,<b>&"]],
    [pair + fences("sh [c] group=h", "sh [d] group=h", "sh [e]"), ["a,b", "c,d"]],
    [`${pair}\ntext\n\n${pair}`, ["a,b", "a,b"]],
    [`- item\n\n${pair.replace(/^/gm, "  ")}\n- next\n\n${pair.replace(/^/gm, "> ")}`, ["a,b", "a,b"]],
    [fences("sh [a] group=g", "mermaid group=g", "sh [b] group=g"), []],
    [fences("sh [a] group=g", "sh [b] group=g controls=false"), []],
  ])("%j", (markdown, expected) => {
    expect(bars(render(markdown, { controls: true, skip: ["mermaid"] }))).toEqual(expected);
  });

  test("is not written without controls", () => {
    expect(render(pair, {})).not.toMatch(/fl-group|button/);
  });

  test("a neighbour's mistake is reported once", () => {
    const warnings = [];
    render(fences("sh group=g", "sh group=g tabSize=x"), { controls: true, onWarning: (one) => warnings.push(one) });
    expect(warnings).toHaveLength(1);
  });
});
