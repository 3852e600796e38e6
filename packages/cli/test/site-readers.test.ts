// `check:hosts` has what the generators really write. These are the corners, in the same markup.
import { inspect } from "@fenceline/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { blockRenderer } from "../src/site/render-block.ts";
import { rewritePage } from "../src/site/rewrite-page.ts";

function rewrite(page, { client = true, ...options } = {}, folders = [], path = "a.html") {
  const warnings = [];
  const settings = { render: blockRenderer(options), client, warn: (_, { message }) => warnings.push(message) };
  const { bytes, left } = rewritePage(Buffer.from(page), { path, folders }, settings);
  const html = bytes?.toString();
  return { html, block: html && inspect(html), warnings, left: left.map(({ cause }) => cause) };
}

const plain = (code, language = "js") => `<pre><code class="language-${language}">${code}</code></pre>`;
const sphinx = (language, code) =>
  `<div class="highlight-${language} notranslate"><div class="highlight"><pre><span></span>${code}\n</pre></div></div>`;
const asciidoc = (code, language = "ruby") =>
  `<div class="listingblock"><div class="content"><pre class="highlight"><code data-lang="${language}">${code}</code></pre></div></div>`;
const mkDocs = (code, classes = "highlight") =>
  `<div class="${classes}"><pre><span></span><code>${code}\n</code></pre></div>`;
const KEYWORD = '<span class="k">a</span>';
const languageOf = ({ block }) => block.pre.properties.className[1];

test("Chroma: an error token's background on a blank line is no highlight", () => {
  const error = '<span style="color:#960050;background-color:#1e0010">\n</span>';
  const lines = [
    ["", "FROM a"],
    ["", ""],
    [" background-color:#3c3d38", "RUN b"],
  ]
    .map(([style, text]) => `<span style="display:flex;${style}"><span>${text}${error}</span></span>`)
    .join("");
  const { block } = rewrite(
    `<div class="highlight"><pre style="color:#fff"><code data-lang="docker">${lines}</code></pre></div>`,
  );
  expect([block.text, block.linesWith("highlighted")]).toEqual(["FROM a\n\nRUN b", [3]]);
});

test("Pygments with inline styles: a background is a highlight only on whole lines", () => {
  const { block } = rewrite(
    sphinx("c", '<span style="background-color: #fff0f0">"a"</span>\n<span style="background-color: #ffc">b\n</span>c'),
  );
  expect(block.linesWith("highlighted")).toEqual([2]);
});

describe("Asciidoctor's callouts are marks, and no part of the text", () => {
  const icon = (number) => `<i class="conum" data-value="${number}"></i><b>(${number})</b>`;
  const bold = (number) => `<b class="conum">(${number})</b>`;
  test.each([
    [`a ${icon(1)}\nb ${icon(2)} ${icon(10)}`, "ruby", "a\nb", ["1", "2 10"]],
    [`a // ${bold(1)}\nb # ${bold(2)}`, "js", "a\nb", ["1", "2"]],
    [`&lt;a&gt; &lt;!--${bold(1)}--&gt;\nb`, "xml", "<a>\nb", ["1"]],
    [`$ make \\ ${icon(1)}\n  all`, "console", "$ make \\\n  all", ["1"]],
    [`a) b ;; ${bold(1)}\ni-- ${bold(2)}\necho $# ${bold(3)}`, "sh", "a) b ;;\ni--\necho $#", ["1", "2", "3"]],
    [`a\n${icon(1)}\nb😀 ${icon(2)}`, "text", "a\n \nb😀", ["1", "2"]],
    [`a // [!code ++] ${icon(1)}`, "js", "a", ["1"]],
    ['a <img src="./images/icons/callouts/3.png" alt="3">', "js", "a", ["3"]],
  ])("%j", (code, language, text, numbers) => {
    const { block } = rewrite(asciidoc(code, language));
    expect([block.text, block.all("span").flatMap(({ properties }) => properties.dataCallout ?? [])]).toEqual([
      text,
      numbers,
    ]);
  });
});

test.each([
  [KEYWORD, "python"],
  ['<span class="gp">&gt;&gt;&gt; </span>1', "pycon"],
  ["$ not Python?", "text"],
])("Sphinx's `::` block %j is %s", (code, language) => {
  expect(languageOf(rewrite(sphinx("default", code)))).toBe(`language-${language}`);
});

test.each(["pytb", "html+jinja", "html+django", "ipython3", "doscon", "ps1con", "cython", "meson"])(
  "%s is known",
  (name) => {
    const result = rewrite(sphinx(name, KEYWORD));
    expect([result.warnings, languageOf(result)]).toEqual([[], `language-${name}`]);
  },
);

test("Pandoc's bare class is a language only on a page of Pandoc's", () => {
  const bare = '<pre class="zig wide"><code>a</code></pre>';
  expect(rewrite(bare).left).toEqual(["unnamed"]);
  const { block } = rewrite(`<meta name="generator" content="pandoc">${bare}`);
  expect(block.pre.properties.className).toEqual(["fenceline", "language-zig", "wide"]);
});

describe("colours that we cannot replace stay", () => {
  test("in an unknown language, whether the generator or highlight.js gives them", () => {
    for (const page of [sphinx("nosuch", KEYWORD), `<script src="highlight.js"></script>${plain("a", "nosuch")}`])
      expect(rewrite(page)).toEqual({
        left: ["unknown-language"],
        warnings: [expect.stringContaining("keeps its colours")],
      });
  });

  test("under --language text, which still takes blocks that have none", () => {
    expect(rewrite(mkDocs(KEYWORD) + mkDocs("b"), { language: "text" })).toMatchObject({
      left: ["name-lost"],
      block: { text: "a\n" },
    });
    expect(languageOf(rewrite(mkDocs(KEYWORD), { language: "c" }))).toBe("language-c");
  });
});

test("Material keeps its wrapper, and the comments in which it looks for annotations", () => {
  const code = mkDocs(
    'a <span class="c1"># (1)!</span>\nb <span class="c1"># c</span>',
    "language-py highlight annotate",
  );
  const page = (after) => rewrite(`<head></head><div data-md-component="container">${code}${after}</div>`).block;
  const block = page("<ol><li>Note</ol>");
  expect([block.texts("c1"), block.all("annotate")[0].children]).toEqual([["# (1)!"], [block.pre]]);
  expect(page("<p>Words").texts("c1")).toEqual([]);
});

test("the author's emphasis is kept, also across lines", () => {
  const { block } = rewrite(plain("cp <var>from</var> <strong>a\nb</strong>", "text"));
  expect([block.text, block.texts("var"), block.texts("strong")]).toEqual(["cp from a\nb", ["from"], ["a", "b"]]);
});

test.each([
  ["Expressive Code's lines", plain('<div class="ec-line">a</div><div class="ec-line">b</div>')],
  ["Shiki's line states", plain('<span class="line diff remove">a</span>')],
  ["a hidden part", plain('a<span style="display:none">b</span>')],
  ["a tooltip", sphinx("c", '<span title="More">a</span>')],
  ["an icon", plain('a <i class="fa fa-check"></i>')],
  ["a table of three columns", plain("<table><tr><td>1</td><td>+</td><td>a</td></tr></table>")],
  ["another tool's table", `<table><tr><td><pre>1</pre></td><td>${plain("a")}</td></tr></table>`],
])("%s: no reader knows this, so it stays", (_, page) => {
  expect(rewrite(page, { language: "js" })).toEqual({ left: ["markup"], warnings: [] });
});

test.each([
  ["the code", (nested) => plain(nested)],
  ["a line's number", (nested) => sphinx("c", `<span class="linenos">${nested}</span>${nested}`)],
])("20,000 nested spans in %s name a limit", (_, pageOf) => {
  expect(rewrite(pageOf(`${"<span>".repeat(20_000)}1${"</span>".repeat(20_000)}`))).toEqual({
    left: ["too-deep"],
    warnings: [expect.stringContaining("limit of 200")],
  });
});

describe("a page that would not load our files is named, and left", () => {
  const under = (policy, head = "") =>
    `<meta http-equiv="content-security-policy" content="${policy}">${head}${plain("a")}`;
  test.each([
    [`<html ⚡>${plain("a")}`, "AMP"],
    [`<html amp lang="en">${plain("a")}`, "AMP"],
    [under("default-src 'none'"), "forbids fenceline.css"],
    [under("default-src 'self'; style-src 'unsafe-inline'"), "forbids fenceline.css"],
    [under("style-src https://cdn.example"), "forbids fenceline.css"],
    [under("script-src 'nonce-a'"), "--no-client"],
    [under("script-src 'self' 'strict-dynamic'"), "--no-client"],
  ])("%s", (page, message) => {
    expect(rewrite(page)).toMatchObject({ html: undefined, warnings: [expect.stringContaining(message)] });
  });

  test.each([
    [under("default-src 'self'"), true],
    [under("img-src 'none'"), true],
    [under("style-src 'none'; style-src-elem https:"), true],
    [under("style-src https://example.org", '<link rel="stylesheet" href="/a.css">'), true],
    [under("script-src 'none'"), false],
  ])("but not %s", (page, client) => {
    expect(rewrite(page, { client })).toMatchObject({ block: { text: "a" }, warnings: [] });
  });
});

test("a page in an undeclared Asian encoding is rewritten only where its code is ASCII", () => {
  const gbk = "\xd5\xe2\xca\xc7\xd2\xbb\xb8\xf6\xc0\xfd\xd7\xd3";
  const page = (code) => Buffer.from(`<p>${gbk}</p>${plain(code)}`, "latin1");
  expect(rewrite(page("a")).block.text).toBe("a");
  expect(() => rewrite(page(gbk))).toThrow("looks like GBK");
});

test.each([
  ['<link rel="stylesheet" href="/docs/assets/a.css">', "/docs/"],
  ['<link rel="stylesheet" href="/docs/assets/none.css">', ""],
])("404.html with %s links from %j", (link, from) => {
  const settings = {
    render: blockRenderer({}),
    client: true,
    warn() {},
    hasFile: (steps) => steps.join("/") === "assets/a.css",
  };
  const { bytes } = rewritePage(Buffer.from(link + plain("a")), { path: "site/404.html", folders: [] }, settings);
  expect(String(bytes)).toContain(`href="${from}fenceline.css"`);
});

test("any markup in any generator's block either keeps its text or stays", () => {
  const part = fc.letrec((tie) => ({
    part: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "1", " ", "\n", "é").map((text) => [text, text]),
      fc
        .tuple(
          fc.constantFrom(
            "span",
            'span class="k"',
            'span class="hll"',
            'span class="odd"',
            "em",
            "mark",
            'a href="b"',
            "abbr",
          ),
          fc.array(tie("part"), { maxLength: 3 }),
        )
        .map(([tag, parts]) => [
          `<${tag}>${parts.map(([html]) => html).join("")}</${tag.split(" ")[0]}>`,
          parts.map(([, text]) => text).join(""),
        ]),
    ),
  })).part;
  const wrappers = [
    (code) => plain(code, "text"),
    (code) => sphinx("text", code),
    (code) => asciidoc(code, "text"),
    (code) => `<pre class="chroma"><code data-lang="text">${code}</code></pre>`,
    (code) => `<pre class="sourceCode"><code class="sourceCode text">${code}</code></pre>`,
    (code) => `<figure class="highlight">${plain(code, "text")}</figure>`,
    (code) => `<pre data-lang="text"><code>${code}</code></pre>`,
  ];
  fc.assert(
    fc.property(fc.constantFrom(...wrappers), fc.array(part, { maxLength: 5 }), (wrap, parts) => {
      const code = parts.map(([html]) => html).join("");
      const { block, left } = rewrite(wrap(`x${code}x`));
      if (block) expect(block.text).toBe(`x${parts.map(([, text]) => text).join("")}x`);
      else expect([left, /class=|abbr/.test(code)]).toEqual([["markup"], true]);
    }),
  );
});
