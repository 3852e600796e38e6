import { inspect } from "@fenceline/testing";
import { createRenderer } from "fenceline";
import fenceline from "fenceline/gatsby";
import rehypeStringify from "rehype-stringify";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { expect, test } from "vitest";
import { fence, fileOf, parse } from "./documents.ts";

async function render(content, options = {}, more = {}) {
  const markdownAST = parse(content);
  const fileAbsolutePath = fileOf("post.md", `---\ntitle: A\n---\n${content}`);
  await fenceline({ markdownAST, markdownNode: { fileAbsolutePath, internal: { content } }, ...more }, options);
  const toHtml = unified()
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeStringify, { allowDangerousHtml: true });
  return toHtml.stringify(toHtml.runSync(markdownAST));
}

test("gatsby-remark-prismjs's defaults, all written out, are taken with no warning", async () => {
  const warnings = [];
  const defaults = {
    classPrefix: "language-",
    inlineCodeMarker: null,
    aliases: {},
    showLineNumbers: false,
    showInvisibles: false,
    noInlineHighlight: false,
    languageExtensions: [],
    prompt: { user: "root", host: "localhost", global: false },
    escapeEntities: {},
    plugins: [],
  };
  const markdown = `${fence("js{1}", "let a")}${fence("bash", "ls")}`;
  const reporter = { warn: (message) => warnings.push(message) };
  expect(await render(markdown, defaults, { reporter })).toBe(await render(markdown));
  expect(warnings).toEqual([]);
});

test("numbers, aliases and extensions of a language apply", async () => {
  const html = await render(fence("script", "unless (a) Thing"), {
    showLineNumbers: true,
    aliases: { script: "javascript", nothing: "no-such-grammar" },
    languageExtensions: {
      extend: "javascript",
      definition: { thing: { pattern: "Thing", alias: "builtin" } },
      insertBefore: { function: { control: "unless" } },
    },
  });
  expect(html).toContain('<span class="token control">unless</span>');
  expect(html).toContain('<span class="token thing builtin">Thing</span>');
  expect(inspect(html).line(1).properties.dataLine).toBe("1");
});

test("`classPrefix` and `escapeEntities` change the markup, and not the code", async () => {
  const code = '<pre class="language-x">{a} &amp;';
  const html = await render(fence("text", code), {
    classPrefix: "lang-",
    escapeEntities: { "{": "&#123;", ";": "&#59;" },
  });
  expect(inspect(html).pre.properties.className).toContain("lang-text");
  expect(html).toContain("&#123;a}");
  expect(inspect(html).line(1).text).toBe(code);
});

test("inline code takes a language before the marker, and else keeps its class", async () => {
  const html = await render("`js›let a›b` `c` `›d`", { inlineCodeMarker: "›" });
  expect(inspect(html).texts("fl-inline")).toEqual(["let a›b"]);
  expect(inspect(html).texts("language-text")).toEqual(["c", "›d"]);
  expect(await render("`js›a`", { inlineCodeMarker: "›", noInlineHighlight: true })).toBe("<p><code>js›a</code></p>");
});

test("neighbours of one group get one tab bar, also in a list, and a skipped fence parts them", async () => {
  const tab = (title) => fence(`sh group=g title=${title}`);
  const markdown = `- List\n\n${(tab("a") + tab("b") + fence("mermaid") + tab("c")).replace(/^/gm, "  ")}`;
  const html = await render(markdown, { skip: ["mermaid"] });
  expect(inspect(html).texts("fl-tabs")).toEqual(["a b "]);
  expect(html).toContain('</div>\n<pre><code class="language-mermaid">');
});

test("a warning goes to the reporter with its file and line, and `strict` throws with them", async () => {
  const warnings = [];
  await render(`Text\n\n${fence("pyhton")}`, {}, { reporter: { warn: (message) => warnings.push(message) } });
  expect(warnings).toEqual([expect.stringMatching(/post\.md:6: Unknown language "pyhton"/)]);
  await expect(render(fence("pyhton"), { strict: true })).rejects.toThrow(/post\.md:4: Unknown language/);
});

test("Gatsby is told of each file that a block was read from", async () => {
  const filters = [];
  const plugins = [{ name: "reader", prepare: ({ options }) => options.onDependency("/site/a.js") }];
  await render(fence("js"), { plugins }, { getRemarkFileDependency: (filter) => filters.push(filter) });
  expect(filters).toEqual([{ absolutePath: { eq: "/site/a.js" } }]);
});

test.each([
  [{ languageExtensions: [{ language: "a" }] }, /languageExtensions\[0\]/],
  [{ aliases: { a: "js" }, renderer: createRenderer() }, /createRenderer/],
])("options that cannot work are refused: %#", async (options, message) => {
  await expect(render(fence("js"), options)).rejects.toThrow(message);
});

test("blocks that gatsby-remark-prismjs took first get one warning, and a call without a tree is refused", async () => {
  const warnings = [];
  const taken = '<div class="gatsby-highlight" data-language="js"><pre>a</pre></div>\n\n';
  await render(taken + taken, {}, { reporter: { warn: (message) => warnings.push(message) } });
  expect(warnings).toEqual([expect.stringContaining("gatsby-remark-prismjs")]);
  await expect(fenceline({})).rejects.toThrow(/gatsby-transformer-remark/);
});
