// The Markdown plugins beside other plugins, and in older hosts.
import { execFileSync } from "node:child_process";
import { DIST, inspect } from "@fenceline/testing";
import forMarkdownIt from "fenceline/markdown-it";
import forMarked from "fenceline/marked";
import forRehype from "fenceline/rehype";
import MarkdownIt from "markdown-it";
import attrs from "markdown-it-attrs";
import { Marked } from "marked";
import { markedHighlight } from "marked-highlight";
import { rehype } from "rehype";
import rehypeRaw from "rehype-raw";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { VFile as OlderFile } from "vfile-5";
import { describe, expect, test } from "vitest";

const fence = (info, code = "a\nb\nc") => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const pipeline = (before = [], options = {}) =>
  unified()
    .use(remarkParse)
    .use(remarkRehype)
    .use(before)
    .use(forRehype, options)
    .use(rehypeStringify, { allowDangerousHtml: true });
const titleOf = (html) => inspect(String(html)).texts("fl-title")[0];

describe("after rehype-raw", () => {
  test.each([
    fence('js {1, 3} title="a &amp; \\"b\\""'),
    `\ufeff- > ${fence("js title=a").replaceAll("\n", "\r\n  > ")}`,
    "~~~js title='```'\na\n~~~",
  ])("the options of %j are read from the file", (markdown) => {
    for (const value of [markdown, Buffer.from(markdown)])
      expect(String(pipeline([rehypeRaw]).processSync(value))).toBe(String(pipeline().processSync(markdown)));
  });

  test("without the file's text, one warning names the cause", () => {
    const [processor, file] = [pipeline([rehypeRaw], { strict: true }), pipeline().processSync("")];
    processor.runSync(processor.parse(fence("js {1}") + fence("js {2}")), file);
    expect(file.messages.map(({ reason }) => reason)).toEqual([expect.stringContaining("rehype-raw has dropped")]);
  });

  test("but not without it: a plugin that takes the options away means to", () => {
    const dropMeta = () => (tree) => {
      tree.children[0].children[0].data = undefined;
    };
    expect(titleOf(pipeline([dropMeta]).processSync(fence("js title=a")))).toBe(undefined);
  });
});

test("an older vfile, as in MDX 2, gets the fence's line", () => {
  const markdown = `# A\n\n${fence("nosuch")}`;
  const run = (options) => {
    const file = new OlderFile(markdown);
    const processor = unified().use(remarkParse).use(remarkRehype);
    forRehype(options)(processor.runSync(processor.parse(markdown)), file);
    return file.messages;
  };
  expect(run({})).toMatchObject([{ line: 3, source: "fenceline", ruleId: "unknown-language" }]);
  expect(() => run({ strict: true })).toThrow(expect.objectContaining({ line: 3, fatal: true }));
});

test("require() gives each plugin itself", () => {
  const script = `console.log(["rehype", "marked", "markdown-it"].map((name) => typeof require("./" + name + ".js")).join())`;
  const printed = execFileSync(process.execPath, ["--no-warnings", "-e", script], { cwd: DIST, encoding: "utf8" });
  expect(printed.trim()).toBe("function,function,function");
});

describe("with markdown-it-attrs", () => {
  test.each(["js {1,3}", "js{1, 3}", 'js ins={"A b":2}', 'js {title="a" hl_lines="1"}'])(
    "[%s] means the same",
    (info) => {
      const plain = new MarkdownIt().use(forMarkdownIt).render(fence(info));
      expect(new MarkdownIt().use(attrs).use(forMarkdownIt).render(fence(info))).toBe(plain);
      expect(new MarkdownIt().use(forMarkdownIt).use(attrs).render(fence(info))).toBe(plain);
    },
  );

  test("lines are read from the token when the host has changed the info string too", () => {
    const md = new MarkdownIt().use(attrs).use(forMarkdownIt);
    const tokens = md.parse(fence("js-mine {1,3}"), {});
    tokens[0].info = "ts";
    expect(inspect(md.renderer.render(tokens, md.options, {})).linesWith("highlighted")).toEqual([1, 3]);
  });
});

test("markdown-it: attributes on the token are kept, but no handler", () => {
  const md = new MarkdownIt().use(attrs).use(forMarkdownIt);
  md.core.ruler.push("lines", ({ tokens }) => tokens[0].attrSet("data-source-line", "1"));
  const { properties } = inspect(md.render(fence('js {aria-label="A" onclick=x}'))).pre;
  expect([properties.dataSourceLine, properties.ariaLabel, properties.onClick]).toEqual(["1", "A", undefined]);
});

test.each(["tree", "raw"])("rehype keeps attributes, links and marks in %s output", (output) => {
  const html =
    '<pre aria-label="A" data-x data-a-b="1"><code class="language-js" lang="en">\nsee <a href="/b">b.c</a> <mark>d</mark></code></pre>';
  const settings = { fragment: true, allowDangerousHtml: true };
  const block = inspect(
    String(rehype().data("settings", settings).use(forRehype, { output, preset: "expressive-code" }).processSync(html)),
  );
  expect(block.pre.properties).toMatchObject({ ariaLabel: "A", dataX: "", dataAB: "1", lang: "en" });
  expect([block.all("a")[0].properties.href, block.texts("a").join(""), block.texts("mark")]).toEqual([
    "/b",
    "b.c",
    ["d"],
  ]);
});

test("beside marked-highlight, the source is shown", () => {
  const marked = new Marked(
    markedHighlight((code) => `<span>${code}</span>`),
    forMarked(),
  );
  expect(inspect(marked.parse(`- ${fence("js", "a < b").replaceAll("\n", "\n  ")}`)).text).toBe("a < b");
});

test.each([
  ["a &mdash; b", "a — b"],
  ["\\&amp;", "&amp;"],
  ["&amp;lt; &#x41; &nosuch; &copy", "&lt; A &nosuch; &copy"],
  ["a\\\\b \\* \\d", "a\\b * \\d"],
])("the title %j is %j in every host", (typed, title) => {
  const markdown = fence(`js title="${typed}"`);
  const hosts = [
    pipeline().processSync(markdown),
    new Marked(forMarked()).parse(markdown),
    new MarkdownIt().use(forMarkdownIt).render(markdown),
  ];
  expect(hosts.map(titleOf)).toEqual([title, title, title]);
});

test("plugins learn the document's path, and hosts the files that they read", () => {
  const plugins = [{ name: "reader", prepare: ({ options }) => options.onDependency(`${options.documentPath}.js`) }];
  const markdown = fence("js documentPath=other");
  expect(pipeline([], { plugins }).processSync({ path: "a.md", value: markdown }).data.dependencies).toEqual([
    "a.md.js",
  ]);
  const env = { path: "b.md", includes: [] };
  new MarkdownIt().use(forMarkdownIt, { plugins }).render(markdown, env);
  expect(env.includes).toEqual(["b.md.js"]);
});
