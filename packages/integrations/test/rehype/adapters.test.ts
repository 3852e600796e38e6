import { classesOf, inspect } from "@fenceline/testing";
import { createRenderer } from "fenceline";
import fencelineMarked from "fenceline/marked";
import fenceline from "fenceline/rehype";
import { Marked } from "marked";
import { rehype } from "rehype";
import rehypeRaw from "rehype-raw";
import rehypeSanitize from "rehype-sanitize";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { describe, expect, test } from "vitest";

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;
const start = () => unified().use(remarkParse).use(remarkRehype);
const process = (value, options, before = []) =>
  start()
    .use(before)
    .use(fenceline, options)
    .use(rehypeStringify, { allowDangerousHtml: true })
    .processSync({ path: "guide.md", value });
const viaMarked = (markdown, options) => new Marked(fencelineMarked(options)).parse(markdown).trim();
const normal = (html) => String(rehype().data("settings", { fragment: true }).processSync(html));

describe("every adapter gives the same HTML", () => {
  test.each([
    [fence("js", "one()"), ["one()"]],
    [fence("js", "\na\n"), ["", "a", ""]],
    [fence('js{1, 2} title="a &amp; b" /a/ showLineNumbers', "a < b\n\tc"), ["a < b", "\tc"]],
    [fence("bash{promptUser: ana}{outputLines: 2}", "ls\na"), ["ls", "a"]],
    [fence("js:line-numbers [a b.js]", "a").replaceAll("\n", "\r\n"), ["a"]],
    [fence("{1} title=a", "a"), ["a"]],
    [fence("", "<u>x</u> &amp;"), ["<u>x</u> &amp;"]],
    ["    indented\n\n    code\n", ["indented", "", "code"]],
    ["```js\n```", [""]],
  ])("%j", (markdown, lines) => {
    const html = String(process(markdown));
    expect(inspect(html).lines.map(({ text }) => text)).toEqual(lines);
    expect(normal(viaMarked(markdown))).toBe(html);
    expect(String(process(markdown, { output: "raw" }))).toBe(viaMarked(markdown));
  });

  test("inline code", () => {
    const markdown = "`a<1{:js}` `b<\\{:js}` `c`";
    const html = String(process(markdown, { inline: true }));
    expect([inspect(html).texts("code"), inspect(html).texts("fl-inline")]).toEqual([["a<1", "b<{:js}", "c"], ["a<1"]]);
    expect(normal(viaMarked(markdown, { inline: true }))).toBe(html);
    expect(inspect(String(process(markdown))).texts("code")[0]).toBe("a<1{:js}");
    expect(String(process(markdown, { inline: true }, [[() => fenceline({ inline: true })]]))).toBe(html);
  });

  test("skipped languages are untouched", () => {
    const markdown = fence('Mermaid {x "', "a --> b");
    expect(String(process(markdown, { skip: ["mermaid"] }))).toBe(
      String(start().use(rehypeStringify).processSync(markdown)),
    );
    expect(viaMarked(markdown, { skip: ["mermaid"] })).toBe(new Marked().parse(markdown).trim());
  });

  test("options are defaults, over those of a renderer", () => {
    const options = {
      renderer: createRenderer({ aliases: { x: "bash" }, defaults: { lineNumbers: true } }),
      prompt: { user: "ana", global: true },
    };
    for (const html of [String(process(fence("x", "ls"), options)), viaMarked(fence("x", "ls"), options)]) {
      expect(inspect(html).line(1).properties).toMatchObject({ dataLine: "1", dataPrompt: "[ana@localhost] $" });
    }
    expect(() => fencelineMarked({ skip: "mermaid" })).toThrow(/"skip" must be an array/);
    expect(() => fenceline({ tabSize: 0 })).toThrow(/"tabSize"/);
  });

  test("registered twice, it runs once", () => {
    const markdown = fence("js title=a", "a");
    expect(String(process(markdown, {}, [() => fenceline()]))).toBe(String(process(markdown)));
    expect(new Marked(fencelineMarked(), fencelineMarked()).parse(markdown).trim()).toBe(viaMarked(markdown));
  });
});

describe("rehype", () => {
  const markdown = `# A\n\n${fence("nosuch", "a")}\n\n> ${fence("js {x}", "a").replaceAll("\n", "\n> ")}`;

  test("warnings are messages with file and line", () => {
    const { messages } = process(markdown);
    expect(messages.map(({ file, line, ruleId, source }) => [file, line, ruleId, source])).toEqual([
      ["guide.md", 3, "unknown-language", "fenceline"],
      ["guide.md", 7, "bad-fence", "fenceline"],
    ]);
  });

  test("strict and limits fail the file at the fence", () => {
    expect(() => process(markdown, { strict: true })).toThrow(
      expect.objectContaining({ line: 3, fatal: true, file: "guide.md" }),
    );
    expect(() => process(fence(`js ${"a ".repeat(5001)}`, "a"))).toThrow(/limit "infoLength"/);
  });

  test("plain HTML keeps its id and classes", () => {
    const html =
      '<pre id="a" class="wide language-js"><code class="mine">let a<br>b &lt; c</code></pre><pre>poem</pre>';
    const output = String(rehype().data("settings", { fragment: true }).use(fenceline).processSync(html));
    const block = inspect(output);
    expect([block.pre.properties.id, classesOf(block.pre), block.text]).toEqual([
      "a",
      ["fenceline", "language-js", "wide", "mine"],
      "let a\nb < c",
    ]);
    expect(output).toContain("<pre>poem</pre>");
  });

  test("the meta is found after rehype-sanitize, and as a property after rehype-raw", () => {
    const copyMeta = () => (tree) => {
      const [code] = tree.children[0].children;
      code.properties.metastring = code.data.meta;
    };
    for (const before of [[rehypeSanitize], [copyMeta, rehypeRaw]]) {
      expect(inspect(String(process(fence("js {1}", "a"), {}, before))).linesWith("highlighted")).toEqual([1]);
    }
  });
});
