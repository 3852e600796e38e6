import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { inspect, usePages } from "@fenceline/testing";
import fc from "fast-check";
import { createRenderer } from "fenceline";
import { toHighlightJs } from "fenceline/highlightjs";
import native from "highlight.js";
import oldest from "highlight.js-11.9/lib/core";
import { describe, expect, test } from "vitest";

function html(code, language, renderer, host = native) {
  const hljs = host.newInstance();
  hljs.debugMode();
  hljs.registerLanguage("ours", toHighlightJs(language, renderer));
  return hljs.highlight(code, { language: "ours" }).value;
}

const read = (...args) => inspect(`<pre><code>${html(...args)}</code></pre>`);

test("tokens get highlight.js's classes, in its oldest supported version too", () => {
  const expected =
    '<span class="hljs-keyword">return</span> <span class="hljs-title function_">f</span>(<span class="hljs-string">&quot;&lt;&quot;</span>)';
  expect(html('return f("<")', "js")).toBe(expected);
  expect(html('return f("<")', "js", undefined, oldest)).toBe(expected);
});

test("tokens nest as themes expect", () => {
  expect(html("`a${1}`", "js")).toMatch(
    /^<span class="hljs-string">`.*<span class="hljs-subst">\$\{<span class="hljs-number">1/,
  );
  const tag = '<a href="x">b</a>';
  expect(html(tag, "html")).toBe(native.highlight(tag, { language: "xml" }).value);
});

test("an embedded language follows its own conventions", () => {
  const block = read("<style>a.b { color: red }</style><script>let c</script>", "html");
  expect(block.texts("language-css")).toEqual(["a.b { color: red }"]);
  expect(block.texts("hljs-attribute")).toEqual(["color"]);
  expect(block.texts("hljs-selector-class")).toEqual([".b"]);
  expect(block.texts("hljs-keyword")).toEqual(["let"]);
});

test("a fence within Markdown is coloured, and an unknown one is no mistake", () => {
  const strict = createRenderer({ defaults: { strict: true } });
  expect(read("```js\nlet a\n```\n\n```nosuch\nlet b\n```", "md", strict).texts("hljs-keyword")).toEqual(["let"]);
});

test("a grammar of your own works", () => {
  const renderer = createRenderer({
    languages: [{ id: "mine", grammar: { verb: { pattern: /go/, alias: "keyword" } } }],
  });
  expect(read("go home", "mine", renderer).texts("hljs-keyword")).toEqual(["go"]);
});

test("an unknown language gives plain text and a warning", () => {
  const warnings = [];
  const renderer = createRenderer({ defaults: { onWarning: ({ message }) => warnings.push(message) } });
  expect(html("<u>", "pyhton", renderer)).toBe("&lt;u&gt;");
  expect(warnings).toEqual([expect.stringContaining('Did you mean "python"?')]);
});

test("wrong arguments throw before highlight.js can swallow the error", () => {
  expect(() => toHighlightJs()).toThrow("needs the name of a language");
  expect(() => toHighlightJs("js", {})).toThrow("a renderer from createRenderer");
});

test("no text is lost or added", () => {
  const pieces = fc.constantFrom(
    ..."<a b=c>|</a>|<style>|</style>|=|\"|'|`|${|}|{|/x+/|.a[b]:c|```js|# |&| |\n|-".split("|"),
  );
  const languages = ["html", "jsx", "css", "scss", "md", "php", "diff", "bash"];
  const hljs = native.newInstance();
  for (const language of languages) hljs.registerLanguage(language, toHighlightJs(language));
  fc.assert(
    fc.property(fc.array(pieces, { size: "medium" }), fc.constantFrom(...languages), (parts, language) => {
      const code = parts.join("");
      expect(inspect(`<code>${hljs.highlight(code, { language }).value}</code>`).text).toBe(code);
    }),
    { numRuns: 400 },
  );
});

describe("under highlight.js's themes, words have the colour that its own grammar gives them", () => {
  const open = usePages();
  const samples = [
    [
      "javascript",
      "// note\nclass Cart {}\nfunction add() { return [true, 12, 'text', /a+b/] }",
      "note class Cart add true 12 text a+b",
    ],
    ["python", "@cache\ndef size():\n    return len('text') # note", "cache def size len text note"],
    ["css", "@media print { nav.wide #top:hover { margin: 4px } }", "media nav wide top hover margin"],
    ["xml", '<!-- note --><link rel="icon"/>&amp;', "note link rel icon amp"],
    ["json", '{ "size": 12, "name": "text" }', "size 12 text"],
    ["yaml", "size: 12\nopen: true # note", "size 12 true note"],
    ["bash", 'if true; then echo "text" $HOME; fi', "then echo text HOME"],
    ["diff", "-old\n+new", "old new"],
    ["markdown", "# Title\n\n> quoted\n\n- item", "Title -"],
  ];

  test.each(["github", "atom-one-dark", "monokai"])("%s", async (theme) => {
    const css = readFileSync(createRequire(import.meta.url).resolve(`highlight.js/styles/${theme}.css`), "utf8");
    const body = samples.map(
      ([language, code]) =>
        `<pre class="hljs ours">${html(code, language)}</pre><pre class="hljs theirs">${native.highlight(code, { language }).value}</pre>`,
    );
    const page = await open(body.join(""), { css, styled: false });
    const colours = (selector) =>
      page.$$eval(
        selector,
        (blocks, samples) =>
          blocks.flatMap((block, index) =>
            samples[index][2].split(" ").map((word) => {
              const texts = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
              let offset = block.textContent.indexOf(word);
              while (offset >= texts.nextNode().length) offset -= texts.currentNode.length;
              return `${samples[index][0]} ${word} ${getComputedStyle(texts.currentNode.parentElement).color}`;
            }),
          ),
        samples,
      );
    expect(await colours(".ours")).toEqual(await colours(".theirs"));
  });
});
