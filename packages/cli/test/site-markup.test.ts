// The files in pages/ are what Jekyll 4.3, MkDocs 1.4 with Material, and Sphinx 5.3 wrote for one sample.
import { readFileSync } from "node:fs";
import { inspect } from "@fenceline/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { blockRenderer } from "../src/site/render-block.ts";
import { rewritePage } from "../src/site/rewrite-page.ts";

const SAMPLE = 'def greet(name):\n    # <b> & "é"\n\n    return f"Hi {name}"';
const LINKS = '<link rel="stylesheet" href="fenceline.css"><script defer src="fenceline.js"></script>';
const render = blockRenderer({});
const plain = (code) => `<pre><code class="language-js">${code}</code></pre>`;

function rewrite(page, folders = []) {
  const warnings = [];
  const settings = { render, client: true, warn: (_, { code }) => warnings.push(code) };
  const { bytes } = rewritePage(Buffer.from(page), { path: "a.html", folders }, settings);
  return { bytes, html: bytes?.toString(), warnings };
}

const BLOCK = /<figure class="fl-frame.*?<\/figure>|<pre class="fenceline.*?<\/pre>/gs;

/** What each block says, and what is left of the page around them. */
function read(page) {
  const { html, warnings } = rewrite(page);
  expect([warnings, rewrite(html).bytes]).toEqual([[], undefined]);
  const blocks = html.match(BLOCK).map(inspect);
  return {
    rest: html.replace(BLOCK, "").replace(LINKS, "").trim(),
    blocks: blocks.map((block) => ({
      text: block.text,
      title: block.texts("fl-title")[0],
      first: block.line(1).properties.dataLine,
      highlighted: block.linesWith("highlighted"),
      id: block.line(1).properties.id,
    })),
  };
}

const generated = (name) => read(readFileSync(new URL(`pages/${name}.html`, import.meta.url)));

test("Rouge", () => {
  const blocks = [undefined, "1", "5"].map((first) => ({ text: SAMPLE, first, highlighted: [] }));
  expect(generated("jekyll")).toEqual({ rest: "", blocks });
});

test("Pygments in MkDocs, with each style of line numbers", () => {
  const common = { text: SAMPLE, title: "a.py", highlighted: [2] };
  const numbered = { ...common, first: "5", id: "__codelineno-2-5" };
  const blocks = [{ ...common, id: "__codelineno-1-1" }, numbered, numbered, numbered];
  expect(generated("mkdocs")).toEqual({ rest: "", blocks });
});

test("Pygments in Sphinx, also for a block that names no language", () => {
  expect(generated("sphinx")).toEqual({
    rest: "",
    blocks: [
      { text: "a = 1\nb = 2", first: "1", highlighted: [2] },
      { text: "x", highlighted: [] },
    ],
  });
});

test.each([
  [
    "Zola's table",
    '<pre data-linenos data-lang="js" data-name="a.js" style="color:#ccc"><code><table><tbody><tr><td>4</td><td><span>1\n</span></td></tr><tr><td><mark>5</mark></td><td><mark><span>2\n</span></mark></td></tr></tbody></table></code></pre>',
  ],
  [
    "Zola's Giallo",
    '<pre class="giallo"><code data-lang="js" data-name="a.js"><span class="giallo-l"><span class="giallo-ln"> 4</span><span>1</span></span>\n<span class="giallo-l" style="background-color:#333"><span class="giallo-ln"> 5</span><span>2</span></span></code></pre>',
  ],
])("%s", (_, page) => {
  expect(read(page)).toEqual({ rest: "", blocks: [{ text: "1\n2", title: "a.js", first: "4", highlighted: [2] }] });
});

test("mdBook's hidden lines are folded, and its scripts find what they need", () => {
  const code =
    '<code class="language-rust no_run"><span class="boring">fn main() {\n</span>a();\n<span class="boring">}</span></code>';
  const block = inspect(
    rewrite(`<script src="highlight-1a.js"></script><pre><pre class="playground">${code}</pre></pre>`).html,
  );
  expect([block.text, block.texts("fl-fold")]).toEqual(["fn main() {\na();\n}", ["fn main() {\n", "}"]]);
  expect([block.all("playground"), block.all("code")[0].properties.className]).toEqual([
    [block.pre],
    ["language-none", "no_run"],
  ]);
});

test("a wrapper that holds more stays, and links and attributes are kept", () => {
  const start = '<div class="language-js highlighter-rouge"><button>Copy</button>';
  const { html } = rewrite(`${start}<div class="highlight"><pre aria-label="A">\n<a href="/b">b</a></pre></div></div>`);
  expect(html.replace(BLOCK, "")).toBe(`${start}${LINKS}</div>`);
  const block = inspect(html);
  expect([block.text, block.pre.properties.ariaLabel, block.all("a")[0].properties.href]).toEqual(["b", "A", "/b"]);
});

test.each([
  `<!-- ${plain("a")} -->`,
  `<script>x = '${plain("a")}'</script>`,
  `<textarea>${plain("a")}</textarea>`,
  `<template>${plain("a")}</template>`,
  `<p title='${plain("a")}'>`,
  '<pre><code class="language-mermaid">a</code></pre>',
  '<div lang="en" class="lang-en"><pre>a poem</pre></div>',
  plain(""),
  plain('a <img src="b.png">'),
])("%s is left alone", (page) => {
  expect(rewrite(page).bytes).toBe(undefined);
});

test("ISO-2022-JP is refused, and a page that loads Prism gets a warning", () => {
  expect(() => rewrite(`<meta charset="ISO-2022-JP">${plain("a")}`)).toThrow("ISO-2022-JP");
  expect(rewrite(`<script src="/js/prism.min.js"></script>${plain("a")}`).warnings).toEqual(["other-highlighter"]);
});

test("a block that is cut short is an error with its line", () => {
  expect(() => rewrite('<p>\n<pre><code class="language-js">a')).toThrow("a.html:2: This <pre> is never closed.");
});

test.each([
  ["", "../../"],
  ['<base href="../">', "../"],
  ['<base href="/docs/">', ""],
  ['<base href="https://example.org/docs/a/b/index.html">', "../../"],
])("with %j, a page two folders down links to %j", (base, up) => {
  const { html } = rewrite(`<head>${base}</HEAD ><body>${plain("a")}`, ["a", "b"]);
  expect(html).toContain(`${LINKS.replaceAll('"fenceline', `"${up}fenceline`)}</HEAD >`);
});

describe("every other byte stays", () => {
  const bytesOf = (text) => Buffer.from(text, "latin1");
  test.each([
    ["UTF-8", bytesOf, "\xef\xbb\xbf", "\xc3\xa9", "é"],
    ["Windows-1251", bytesOf, '<meta charset="windows-1251">', "\xff", "я"],
    ["Shift_JIS", bytesOf, '<meta charset="shift_jis">', "\x95\x5c", "表"],
    ["ASCII under another name", bytesOf, '<meta charset="iso-8859-1">', "&euro;", "€"],
    ["UTF-16LE", (text) => Buffer.from(text, "utf16le"), "\ufeff", "㰼", "㰼"],
    ["UTF-16BE", (text) => Buffer.from(text, "utf16le").swap16(), "\ufeff", "㸾", "㸾"],
  ])("in %s", (_, encode, start, typed, shown) => {
    const [head, before, after] = [`${start}<title>${typed}</title>\r\n`, `</head>${typed} > 1\r`, `\r\n<p>${typed}`];
    const { bytes } = rewrite(
      encode(`<head>${head}${before}${plain(`${typed}\r\nb`)}${after}`.replace(`<head>${start}`, `${start}<head>`)),
    );
    const block = rewrite(plain(`${shown}\nb`)).html.slice(LINKS.length);
    expect(inspect(block).text).toBe(`${shown}\nb`);
    expect(bytes).toEqual(encode(`${start}<head>${head.slice(start.length)}${LINKS}${before}${block}${after}`));
  });

  test("around any text, which comes through whole", () => {
    const around = fc.array(
      fc.constantFrom("<p>", "</p>", "</div>", "a < b", ">", "é", "\r\n", "&amp", "<!-- > -->", "<br/>", "<b></b\n>"),
    );
    const code = fc
      .array(fc.constantFrom("a", "<", "&", "\n", " ", "😀", "</pre>", "1"))
      .map((parts) => `x${parts.join("")}x`);
    fc.assert(
      fc.property(around, code, around, (before, text, after) => {
        const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
        const { html } = rewrite(
          `<meta charset=utf-8>${before.join("")}${plain(escaped).replace("</pre>", "</pre\n>")}${after.join("")}`,
        );
        expect(html.replace(BLOCK, "")).toBe(`<meta charset=utf-8>${before.join("")}${LINKS}${after.join("")}`);
        expect(inspect(html).text).toBe(text);
      }),
    );
  });
});
