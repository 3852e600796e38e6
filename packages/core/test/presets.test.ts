import { elementsOf, inspect, textOf, usePages } from "@fenceline/testing";
import fc from "fast-check";
import { createRenderer } from "fenceline";
import { describe, expect, test } from "vitest";
import { createAdapter } from "../src/adapter.ts";

function read(options, info, code) {
  const { readBlock, renderer } = createAdapter(options);
  const warnings = [];
  const block = inspect(renderer.renderCodeBlock(readBlock(info, `${code}\n`, ({ code }) => warnings.push(code))));
  const marks = block.all("fl-mark").map((mark) => `${mark.tagName}:${textOf(mark)}`);
  return { ...block, warnings, marks, title: block.texts("fl-title")[0], highlighted: block.linesWith("highlighted") };
}

const cases = (options, rows) =>
  test.each(rows)("[%s] %j", (info, code, expected) => {
    expect(read(options, info, code)).toMatchObject({ warnings: [], ...expected });
  });

describe("expressive-code", () => {
  const options = { preset: "expressive-code" };
  cases(options, [
    ["js", "// src/a.js\n\nrun()", { title: "src/a.js", text: "run()" }],
    ["js {2}", "// src/a.js\nrun()", { highlighted: [1] }],
    ["js a.js", "// see b.css\nrun()", { title: undefined, text: "// see b.css\nrun()" }],
    ["js /let (\\w+)/", "let a; let b", { marks: ["mark:a", "mark:b"] }],
    ["js /^b/", "a b\nb b", { marks: ["mark:b"] }],
    ['js link={"a":"/a"} "b"', "a b", { marks: ["mark:b"] }],
    ["js /a/", "a".repeat(600), { marks: Array(600).fill("mark:a") }],
    ["js /(a+)+b/", "a".repeat(60), { marks: [] }],
    ["ts twoslash", "// a.ts\nb", { text: "// a.ts\nb", warnings: ["missing-plugin"] }],
    ["js", "a // [!code ++]", { text: "a // [!code ++]" }],
  ]);

  test("a terminal has a frame, and its comments are not copied", () => {
    const block = read(options, "sh", "# Install\nnpm ci");
    expect([block.all("fl-frame-terminal").length, block.linesWith("fl-uncopied")]).toEqual([1, [1]]);
    expect(read(options, "sh", "#!/bin/sh\nnpm ci").linesWith("fl-uncopied")).toEqual([]);
  });

  test("the user's options outrank the preset's", () => {
    expect(read({ ...options, slashMarks: "text" }, "js /a./", "a. ab").marks).toEqual(["mark:a."]);
    for (const own of [{ directives: true }, { renderer: createRenderer({ defaults: { directives: true } }) }])
      expect(read({ ...options, ...own }, "js", "a // [!code ++]").text).toBe("a");
  });
});

describe("gatsby", () => {
  cases({ preset: "gatsby" }, [
    ["css", "a {\n  color: red; // highlight-line\n}", { text: "a {\n  color: red;\n}", highlighted: [2] }],
    ["bash", "// highlight-next-line\nls\npwd", { text: "ls\npwd", highlighted: [1] }],
    ["js{2}", "a // highlight-line\nb", { text: "a // highlight-line\nb", highlighted: [2] }],
    ["js directives=false", "a // highlight-line", { text: "a // highlight-line" }],
    ["js", "a // [!code hl]", { text: "a", highlighted: [1] }],
  ]);
});

describe("docusaurus", () => {
  const magicComments = [
    { className: "theme-code-block-highlighted-line", line: "look" },
    { className: "code-block-error-line", line: "This will error" },
    { className: "old", block: { start: "old-start", end: "old-end" } },
  ];
  cases({ preset: "docusaurus" }, [
    ["json", '{\n  // highlight-next-line\n  "a": 1\n}', { text: '{\n  "a": 1\n}', highlighted: [2] }],
    ["md", "```js\n{/* highlight-start */}\na\n<!-- highlight-end -->\n```", { highlighted: [2] }],
    ["md", "// highlight-next-line\na", { text: "// highlight-next-line\na" }],
    ["js {1}", "// highlight-next-line\na", { text: "// highlight-next-line\na", highlighted: [1] }],
  ]);

  test("a site's magic comments are obeyed", () => {
    const code = "// look\n/* This will error */\na\n// old-start\nb\nc\n// old-end\nd // look";
    const { lines } = read({ preset: "docusaurus", magicComments }, "js", code);
    expect(lines.map(({ text, classes }) => [text, ...classes])).toEqual([
      ["a", "highlighted", "fl-error", "code-block-error-line"],
      ["b", "old"],
      ["c", "old"],
      ["d // look"],
    ]);
  });
});

describe("mdbook", () => {
  cases({ preset: "mdbook" }, [
    ["rust,ignore", "# fn main() {\n#[test]\n    #\n## a\n# }", { text: "#[test]\n# a" }],
    ["python,hidelines=!!!,ignore", "!!!a\nb\n  !!!c", { text: "b" }],
    ["bash", "# a", { text: "# a" }],
  ]);

  test("hidden lines still colour the rest", () => {
    expect(read({ preset: "mdbook" }, "rust", "# /*\nfn a\n# */").line(1).tokens).toEqual([["comment", "fn a"]]);
  });
});

describe("svelte", () => {
  cases({ preset: "svelte" }, [
    [
      "js",
      "/// file: a.js\n+++a+++(---b---, :::c:::)",
      { title: "a.js", text: "a(b, c)", marks: ["ins:a", "del:b", "mark:c"] },
    ],
    ["svelte", "<!--- file: A.svelte --->\n+++<p>\n</p>+++", { title: "A.svelte", marks: ["ins:<p>", "ins:</p>"] }],
    ["js", "let a\n// ---cut---\n// @errors: 2304\n+++a+++++", { text: "a++", marks: ["ins:a++"] }],
    ["md", "---\na: +++1+++\n---\n| --- | --- |", { text: "---\na: 1\n---\n| --- | --- |", marks: ["ins:1"] }],
    ["js", "a+++b // ------", { text: "a+++b // ------", marks: [] }],
  ]);
});

describe("vitepress", () => {
  cases({ preset: "vitepress" }, [
    ["js-vue{1}", "let a", { highlighted: [1], lines: [{ tokens: [["keyword", "let"]] }] }],
    ["js", "a // [!!code hl]\nb // [!code hl]", { text: "a // [!code hl]\nb", highlighted: [2] }],
  ]);
});

test("without a preset, none of their syntax is read", () => {
  const code = "// src/a.js\n/// file: b.js\n# +++a+++ [!!code hl]";
  expect(read({}, "rust", code)).toMatchObject({ text: code, title: undefined, marks: [] });
});

test("plugins run after those of the renderer", () => {
  const adding = (name) => ({ name, finish: ({ classes }) => classes.push(name) });
  const options = { renderer: createRenderer({ plugins: [adding("a")] }), plugins: [adding("b")] };
  expect(read(options, "js", "a").pre.properties.className.slice(-2)).toEqual(["a", "b"]);
});

test.each([
  [{ preset: "starlight" }, /"preset" must be one of "expressive-code"/],
  [{ plugins: {} }, /"plugins" must be an array/],
  [{ magicComments: [{ className: "a" }] }, /needs the option preset: "docusaurus"/],
  [{ preset: "docusaurus", magicComments: [{ line: "a" }] }, /"magicComments" must be/],
])("%j is refused", (options, message) => {
  expect(() => createAdapter(options)).toThrow(message);
});

test("any code renders under any preset, and no letter is made up", () => {
  const adapters = ["expressive-code", "vitepress", "docusaurus", "gatsby", "mdbook", "svelte"].map((preset) =>
    createAdapter({ preset }),
  );
  const parts = [
    ..."\n\r #+-:é",
    "\n",
    "+++",
    "---",
    ":::",
    "// ",
    "a.js",
    "/// file:",
    "highlight-",
    "start",
    "line",
    "range{1}",
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...adapters),
      fc.constantFrom("js", "rust", "sh /(a)|./ del=a", "diff", "md", ""),
      fc.array(fc.constantFrom(...parts), { maxLength: 20 }),
      ({ readBlock, renderer }, info, pieces) => {
        const tree = renderer.renderCodeBlockTree(readBlock(info, pieces.join(""), () => {}));
        const shown = textOf(elementsOf(tree).find(({ tagName }) => tagName === "code"));
        expect(shown.split("é").length).toBeLessThanOrEqual(pieces.join("").split("é").length);
      },
    ),
    { numRuns: 600 },
  );
});

describe("in a browser, the button copies what the other tool's does", () => {
  const open = usePages();
  test.each([
    ["expressive-code", "sh del={4}", "# Install\n\n  $ npm ci\nnpm i\n\n# Done", "$ npm ci\nnpm i"],
    ["svelte", "js", "---a()---\nb(---1---+++2+++)", "b(2)"],
  ])("%s", async (preset, info, code, copied) => {
    const { readBlock, renderer } = createAdapter({ preset });
    const page = await open(renderer.renderCodeBlock(readBlock(info, code)), { script: 'import "/client/auto.js"' });
    await (await page.waitForSelector(".fl-copy")).click();
    await page.waitForSelector(".fl-copy[data-state=copied]");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(copied);
  });
});
