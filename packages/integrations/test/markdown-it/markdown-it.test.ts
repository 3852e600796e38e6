import { inspect } from "@fenceline/testing";
import fenceline from "fenceline/markdown-it";
import markedFenceline from "fenceline/marked";
import rehypeFenceline from "fenceline/rehype";
import MarkdownIt from "markdown-it";
import MarkdownIt13 from "markdown-it-13";
import attrs from "markdown-it-attrs";
import { Marked } from "marked";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { afterEach, describe, expect, test, vi } from "vitest";

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const render = (markdown, options, env) => new MarkdownIt().use(fenceline, options).render(markdown, env);

function warningsOf(markdown, options, env) {
  const messages = [];
  render(markdown, { ...options, onWarning: ({ message }) => messages.push(message) }, env);
  return messages;
}

afterEach(() => vi.restoreAllMocks());

describe("gives the same HTML as rehype and marked", () => {
  test.each([
    ["one line", fence("js", "one()")],
    ["blank first lines", fence("js", "\n\none()")],
    ["blank last lines", fence("js", "one()\n\n")],
    ["an empty fence", "```js\n```\n"],
    ["a fence that is never closed", "```js\none()"],
    ["no language", fence("", "<u>x</u> &amp;")],
    ["a space within braces", fence("js{1, 3}", "a\nb\nc")],
    ["a title", fence('ts title="/lib/{2}.ts" showLineNumbers', "let a: 1")],
    ["entities and escapes in the info", fence('js title="a &amp; b\\_c"', "a")],
    ["tabs and a non-breaking space", fence("makefile", "all:\n\ttrue a\u00a0b")],
    ["CRLF", fence("js {2}", "a\nb").replaceAll("\n", "\r\n")],
    ["tildes", "~~~md\n```js\nlet a\n```\n~~~\n"],
    ["indented code", "    one()\n\n    two()\n"],
    ["a session", fence("console", "$ whoami\nguest")],
    ["a diff", fence("diff-js", "-let port = 80\n+let port = 443")],
    ["directives", fence("js", "a() // [!code ++]\nb()")],
    ["inline code", "Call `f(1){:js}` or `g()`, and type `x\\{:js}`.\n"],
  ])("for %s", (_, markdown) => {
    const options = { inline: true, guideIndents: true };
    const html = render(markdown, options).trim();
    const rehype = unified()
      .use(remarkParse)
      .use(remarkRehype)
      .use(rehypeFenceline, { ...options, output: "raw" })
      .use(rehypeStringify, { allowDangerousHtml: true });
    expect(html).toMatch(/class="(fenceline|fl-inline) /);
    expect(html).toBe(String(rehype.processSync(markdown)).trim());
    expect(html).toBe(new Marked(markedFenceline(options)).parse(markdown).trim());
    expect(html).toBe(new MarkdownIt13().use(fenceline, options).render(markdown).trim());
  });
});

test("blank last lines stay", () => {
  expect(inspect(render(fence("js", "one()\n\n"))).lines.map(({ text }) => text)).toEqual(["one()", "", ""]);
});

test("a framed block is not wrapped in a second pre", () => {
  const html = render(fence('js title="a.js"', "a"));
  expect(html).toMatch(/^<figure/);
  expect(inspect(html).all("pre")).toHaveLength(1);
});

test("a fence in a list or a quote loses that indent", () => {
  expect(inspect(render("> - a\n>\n>   ```js\n>   if (a)\n>     b\n>   ```\n")).text).toBe("if (a)\n  b");
});

test("a skipped language goes to the rule that was there before", () => {
  const md = new MarkdownIt({ highlight: (code) => `<pre class="diagram">${code}</pre>` });
  const html = md.use(fenceline, { skip: ["mermaid"] }).render(fence("mermaid", "A") + fence("js", "b"));
  expect(inspect(html).texts("diagram")).toEqual(["A\n"]);
  expect(inspect(html).texts("fenceline")).toEqual(["b"]);
});

test("registered twice, it gives what it gives once", () => {
  const markdown = `${fence("js {1}", "a")}\n\`a{:js}\` \`b\\{:js}\``;
  const twice = new MarkdownIt().use(fenceline, { inline: true }).use(fenceline, { inline: true });
  expect(twice.render(markdown)).toBe(render(markdown, { inline: true }));
});

test("inline code is left alone unless asked for", () => {
  expect(render("`a{:js}`")).toBe("<p><code>a{:js}</code></p>\n");
});

test("the id and classes from markdown-it-attrs stay", () => {
  const md = new MarkdownIt().use(attrs).use(fenceline);
  const { properties } = inspect(md.render(fence("js {#setup .wide}", "a"))).pre;
  expect(properties.id).toBe("setup");
  expect(properties.className).toContain("wide");
});

test("an info string cannot add markup", () => {
  expect(inspect(render(fence(`js"><u> title='<u>"'`, "a"), { onWarning() {} })).all("u")).toEqual([]);
});

describe("warnings", () => {
  const markdown = `# Title\n\n${fence("pyhton", "a")}`;

  test.each([
    [undefined, "line 3: "],
    [{ path: "guide.md" }, "guide.md:3: "],
    [{ page: { inputPath: "./guide.md" } }, "./guide.md, line 3 of the body: "],
  ])("with the environment %j begin with %j", (env, place) => {
    expect(warningsOf(markdown, {}, env)).toEqual([expect.stringContaining(`${place}Unknown language "pyhton"`)]);
  });

  test("name the line of inline code, in a paragraph and in a table", () => {
    const messages = warningsOf("a\n\nb\n`c{:nosuch}`\n\n| h |\n|---|\n| `d{:nosuch}` |\n", { inline: true });
    expect(messages.map((message) => message.split(":")[0])).toEqual(["line 4", "line 8"]);
  });

  test("go to the console once by default", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const md = new MarkdownIt().use(fenceline);
    md.render(markdown);
    md.render(markdown);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^fenceline: line 3: Unknown language/)]]);
  });

  test("are thrown with their line and code when strict", () => {
    expect(() => render(markdown, { strict: true })).toThrow(
      expect.objectContaining({ code: "unknown-language", message: expect.stringMatching(/^line 3: Unknown/) }),
    );
  });
});

test("mistakes in setting it up are named at once", () => {
  expect(() => new MarkdownIt().use(fenceline, { tabSize: "4" })).toThrow(/"tabSize" must be a whole number/);
  expect(() => fenceline({ lineNumbers: true })).toThrow("md.use(fenceline, options)");
});
