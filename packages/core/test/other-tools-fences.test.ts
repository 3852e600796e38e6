import { createRenderer, parseFence, renderCodeBlock } from "fenceline";
import { describe, expect, test } from "vitest";
import { codes, fence } from "./render.ts";

function parse(info) {
  const warnings = [];
  const { meta, ...options } = parseFence(info, { onWarning: ({ message }) => warnings.push(message) });
  return { options, meta: { ...meta }, warnings };
}

function expectOptions(info, options) {
  expect(parse(info)).toEqual({ options, meta: expect.anything(), warnings: [] });
}

describe("a file's name", () => {
  test.each([
    ["js src/app.js", "src/app.js"],
    ["js app.test.js active {1}", "app.test.js"],
    ["js app/(shop)/[id]/+page.js", "app/(shop)/[id]/+page.js"],
    ["js [id].js", "[id].js"],
    ["js /etc/app/a.js", "/etc/app/a.js"],
    ["js .eslintrc", ".eslintrc"],
    ["js Jakefile", "Jakefile"],
    ["js données.js", "données.js"],
    ["js a.js title=b", "b"],
    ["js title=b a.js", "b"],
    ["js a.js b.js", "a.js"],
    ["js v1.2 and/or live https://a.example/b.js", undefined],
    ["js /a.js b/", undefined],
  ])("in [%s] gives the title %j", (info, title) => {
    expect([parse(info).options.title, parse(info).warnings]).toEqual([title, []]);
  });

  test("stays in meta", () => {
    expect(parse("js src/app.js").meta).toEqual({ "src/app.js": true });
  });

  test.each([
    ["pyproject.toml", { language: "toml", title: "pyproject.toml" }],
    ["src/app.ts{2}", { language: "ts", title: "src/app.ts", highlight: "2" }],
    ["app/[id]/page.tsx wrap", { language: "tsx", title: "app/[id]/page.tsx", wordWrap: true }],
    ["docker/Dockerfile", { language: "dockerfile", title: "docker/Dockerfile" }],
    ["Dockerfile.dev", { language: "dockerfile", title: "Dockerfile.dev" }],
    ["CMakeLists.txt title=a", { language: "cmake", title: "a" }],
    ["etc/app.unknown", { language: "text", title: "etc/app.unknown" }],
    ["Dockerfile", { language: "Dockerfile" }],
    [".js", { language: ".js" }],
    ["asp.net", { language: "asp.net" }],
  ])("in the place of the language: %s", expectOptions);

  test("that is a language of the renderer's stays one", () => {
    expect(createRenderer({ aliases: { "node.js": "js" } }).parseFence("node.js")).toEqual({ language: "node.js" });
  });
});

test.each([
  ['sh {title="a.sh" hl_lines=[2]}', { title: "a.sh", highlight: "2" }],
  ["{ .sh .no-copy }", { class: "no-copy" }],
  [
    '{#setup .wide .sh .numberLines startFrom="9"}',
    { id: "setup", class: "wide", lineNumbers: true, lineNumberStart: 9 },
  ],
  ["{sh, echo=FALSE}", {}],
  ['sh {1,3 class="a b" .c}', { highlight: "1,3", class: "a b c" }],
  [
    'sh {linenos=table,hl_lines=[8, "15-17"],lineNoStart=199}',
    { lineNumbers: true, highlight: "8,15-17", lineNumberStart: 199 },
  ],
  ["sh {linenos=false}", { lineNumbers: false }],
  ['sh hl_lines="1 3-4" linenums="5"', { highlight: "1,3-4", lineNumbers: true, lineNumberStart: 5 }],
  [
    "sh,hl_lines=1 3-4,linenos,linenostart=2,hide_lines=5",
    { highlight: "1,3-4", lineNumbers: true, lineNumberStart: 2, hide: "5" },
  ],
  ['sh filename="a b.sh"', { title: "a b.sh" }],
  ["sh filename=[id].sh", { title: "[id].sh" }],
  ['sh [[1, 1, "a"], [2, 3, "]"]]', {}],
  ["sh [[...all].sh]", { title: "[...all].sh" }],
  ["sh [pages/[id\\].vue]", { title: "pages/[id].vue" }],
  ["sh [pages\\[id].vue]", { title: "pages\\[id].vue" }],
  ["sh:title=src/{Page.name}.sh{2}", { title: "src/{Page.name}.sh", highlight: "2" }],
  ['sh ins="id="a""', { marks: [{ text: 'id="a"', type: "ins" }] }],
  ['sh ins="id=\\"a\\""', { marks: [{ text: 'id="a"', type: "ins" }] }],
  ['sh "f("a", b)" wrap', { marks: [{ text: 'f("a", b)' }], wordWrap: true }],
  ["sh /</?b>/ /a/b/2#c", { marks: [{ text: "</?b>" }, { text: "a/b", occurrences: "2", class: "c" }] }],
  ['sh title="a"{1} "b","c"', { title: "a", highlight: "1", marks: [{ text: "b" }, { text: "c" }] }],
  ['sh title="a"caption="b"', { title: "a", caption: "b" }],
  ['sh del= {1} title = "a"', { del: "1", title: "a" }],
  ["sh mine= {1}", { highlight: "1" }],
])("%s", (info, options) => expectOptions(info, { language: "sh", ...options }));

test("other tools' keys stay in meta", () => {
  expect(parse('py filename="a" hl_lines="1" file=./a.py#L3-L9').meta).toEqual({
    filename: "a",
    hl_lines: 1,
    file: "./a.py#L3-L9",
  });
});

test("a fence cannot name its document or set attributes", () => {
  expectOptions('js documentPath=/a.md {documentPath="b"} attributes={"onclick":"x"}', { language: "js" });
});

describe("a key that is nearly ours", () => {
  test.each([
    ["titel", "title"],
    ["Title", "title"],
    ["higlight", "highlight"],
    ["showLineNumber", "showLineNumbers"],
    ["line-numbers", "lineNumbers"],
    ["hl_line", "hl_lines"],
    ["isn", "ins"],
  ])("%s warns of %s", (key, meant) => {
    expect(parse(`js ${key}="a"`)).toMatchObject({
      meta: { [key]: "a" },
      warnings: [expect.stringContaining(`"${meant}"`)],
    });
  });

  test("real words do not warn", () => {
    const words =
      "file name live copy hidden active errors collapsed line lang side tile label caution warp ignore no_run";
    expect(parse(`js ${words}`).warnings).toEqual([]);
  });
});

test("twoslash without its plugin names the plugin", () => {
  const block = fence("ts twoslash", "// ---cut---\na");
  expect([codes(block), block.warnings[0].message]).toEqual([
    ["missing-plugin"],
    expect.stringContaining("fenceline/twoslash"),
  ]);
});

test("advice does not fail a strict build", () => {
  const warnings = [];
  const settings = { strict: true, onWarning: ({ code }) => warnings.push(code) };
  renderCodeBlock({ ...parseFence("ts twoslash titel=a", settings), ...settings, code: "a" });
  expect(warnings).toEqual(["misspelt-key", "missing-plugin"]);
});

test("attributes are escaped, add to the defaults, and must have proper names", () => {
  const { renderCodeBlock: render } = createRenderer({ defaults: { attributes: { "data-a": '"', tabindex: "5" } } });
  expect(render({ code: "a", attributes: { "v-pre": "" } })).toMatch(
    /tabindex="0" translate="no" data-a="&quot;" v-pre/,
  );
  expect(() => render({ code: "a", attributes: { "a b": "" } })).toThrow(/"attributes" must be/);
});
