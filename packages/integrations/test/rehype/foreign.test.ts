// Markup that another tool or an editor wrote.
import { inspect } from "@fenceline/testing";
import rehypeShiki from "@shikijs/rehype";
import fenceline from "fenceline/rehype";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { rehype } from "rehype";
import rehypeExpressiveCode from "rehype-expressive-code";
import rehypeHighlight from "rehype-highlight";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { defaultRehypePlugins, Streamdown } from "streamdown";
import { unified } from "unified";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const MARKDOWN = "```js title=a.js\nlet a\nlet b\n```\n\n```js\nc\n```";
const quiet = { onWarning() {} };
const through = (...plugins) =>
  unified().use(remarkParse).use(remarkRehype).use(plugins).use(rehypeStringify).process(MARKDOWN);
const fromHtml = (html, ...plugins) => rehype().data("settings", { fragment: true }).use(plugins).processSync(html);
const rendered = (html) => inspect(String(fromHtml(html, [fenceline, { strict: true }])));

describe("after another highlighter", () => {
  test.each([
    ["Shiki", [rehypeShiki, { theme: "nord", langs: ["js"], addLanguageClass: true }]],
    ["Expressive Code", [rehypeExpressiveCode, { themes: ["nord"] }]],
  ])("the blocks of %s are left, with one warning", async (name, other) => {
    const trees = [];
    const record = () => () => (tree) => void trees.push(JSON.stringify(tree));
    const file = await through(other, record(), [fenceline, { ...quiet, strict: true }], record());
    expect(trees).toEqual([expect.stringContaining("let"), trees[0]]);
    expect(file.messages).toMatchObject([{ ruleId: "foreign-markup", reason: expect.stringContaining(name) }]);
  });

  test("the console is told once, as hosts drop messages", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    for (const _ of [1, 2]) fromHtml("<pre><code>a<video></video></code></pre>", fenceline);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("<video>")]]);
  });

  test("tokens around the code alone are coloured anew", async () => {
    const block = inspect(String(await through(rehypeHighlight, fenceline)));
    expect([block.texts("keyword"), block.texts("fl-title")]).toEqual([["let", "let"], ["a.js"]]);
  });

  test.each([
    '<code class="language-js"><span class="line"><span class="ln">1</span><span class="cl">a</span></span></code>',
    '<code><span style="color:red">let</span> a</code>',
    '<code><span class="k">let</span> a</code>',
    '<code class="language-js">a <img src="1.png" alt="1"></code>',
    '<code class="language-js">a<button>Copy</button></code>',
  ])("%s is left", (inside) => {
    const file = fromHtml(`<pre>${inside}</pre>`, [fenceline, quiet]);
    expect([String(file), file.messages.length]).toEqual([`<pre>${inside}</pre>`, 1]);
  });

  test("a skipped language gives no warning", () => {
    const html = '<pre class="shiki"><code class="language-vue"><span>a</span></code></pre>';
    expect(fromHtml(html, [fenceline, { skip: ["vue"] }]).messages).toEqual([]);
  });
});

describe("from a CMS", () => {
  test.each([
    '<pre class="lang-js">let a</pre>',
    '<pre data-language="js">let a</pre>',
    '<pre><code data-lang="js">let a</code></pre>',
    '<pre lang="js"><code>let a</code></pre>',
    '<pre lang="javascript">let a</pre>',
  ])("%s is read", (html) => {
    const block = rendered(html);
    expect([block.text, block.texts("keyword"), block.pre.properties.lang]).toEqual(["let a", ["let"], undefined]);
  });

  test.each(["en", "pl", "pt-BR", "zh-Hant-TW"])("lang=%s is a human language", (lang) => {
    expect(String(fromHtml(`<pre lang="${lang}">poem</pre>`, fenceline))).toBe(`<pre lang="${lang}">poem</pre>`);
    expect(rendered(`<pre lang="${lang}"><code>a</code></pre>`).pre.properties.lang).toBe(lang);
  });

  test.each([
    ["<div>a</div><div>b</div>", "a\nb"],
    ["<div>a</div><div><br></div><div>b</div>", "a\n\nb"],
    ["<div>a</div><div></div><div>b</div>", "a\n\nb"],
    ["<div>a</div>\n<div>b\n</div><div>c<br></div>", "a\nb\nc"],
    ["<div>a</div>\n\n  b", "a\n\n  b"],
    ["a<div><div>b</div><p>c</p></div>d", "a\nb\nc\nd"],
    ["<ol><li>a</li><li>  b</li></ol>", "a\n  b"],
  ])("a block element ends a line in %j", (inside, text) => {
    expect(rendered(`<pre class="lang-js">${inside}</pre>`).text).toBe(text);
  });

  test("a mark keeps its place on a later line", () => {
    expect(rendered("<pre><code><div>a</div><div>b <mark>c</mark></div></code></pre>").texts("mark")).toEqual(["c"]);
  });
});

describe("in Streamdown, on a server", () => {
  const defaults = Object.values(defaultRehypePlugins);
  const render = (rehypePlugins) => renderToStaticMarkup(createElement(Streamdown, { rehypePlugins }, MARKDOWN));

  test.each([
    ["alone", [fenceline]],
    ["after its own plugins", [...defaults, fenceline]],
  ])("%s, the blocks are whole", (_, plugins) => {
    const page = inspect(render(plugins));
    expect([page.texts("fenceline"), page.pre.tagName]).toEqual([["let a\nlet b", "c"], "pre"]);
  });

  test("before its sanitizer, the blocks stay Streamdown's", () => {
    const onWarning = vi.fn();
    expect(render([[fenceline, { onWarning }], ...defaults])).toBe(render(defaults));
    expect(onWarning).toHaveBeenCalledWith(expect.objectContaining({ message: expect.stringContaining("last") }));
  });
});
