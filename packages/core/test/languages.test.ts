import { createRenderer } from "fenceline";
import { createRenderer as createBare } from "fenceline/core";
import jsExtras from "fenceline/languages/js-extras";
import markdown from "fenceline/languages/markdown";
import session from "fenceline/languages/shell-session";
import tsx from "fenceline/languages/tsx";
import { expect, test } from "vitest";
import { codes, fence, render } from "./render.ts";

test.each("Ruby c++ C# zsh golang rs jsonc mjs ps1 env terraform .py TSX".split(" "))("%s is coloured", (language) => {
  const block = render({ language, code: 'a = "b"' });
  expect(block.warnings).toEqual([]);
  expect(block.texts("string")).toContain('"b"');
});

test("output does not depend on what was rendered before", () => {
  const blocks = [
    ["md", "---\nk: 1\n---"],
    ["yaml", "k: 1"],
    ["php", "<b><?php echo 1 ?></b>"],
    ["python", "a = '<?x ?>'"],
    ["js", "/** @a b */ console.log"],
    ["jsdoc", "@a"],
    ["c", "cl_int a"],
    ["opencl", "cl_int a"],
    ["html", "<a style='b:c'>"],
    ["actionscript", "<a/>"],
  ];
  const inOrder = (list) => {
    const renderer = createRenderer();
    return list.map(([language, code]) => renderer.renderCodeBlock({ language, code }));
  };
  expect(inOrder(blocks.toReversed()).reverse()).toEqual(inOrder(blocks));
  expect("Prism" in globalThis).toBe(false);
});

test("embedded languages are coloured", () => {
  expect(fence("md", "---\nk: 1\n---\n\n```js\nlet a\n```").texts("keyword")).toContain("let");
  expect(fence("md", "---\nk: 1\n---").texts("key")).toEqual(["k"]);
  const page = fence("html", "<script>let a</script><style>b{color:red}</style>");
  expect([page.texts("keyword"), page.texts("property")]).toEqual([["let"], ["color"]]);
  expect(fence("js", "x = /a+/").texts("quantifier")).toEqual(["+"]);
  expect(fence("xml", "<script>let a</script>").texts("keyword")).toEqual([]);
});

test("an unknown fence within Markdown is plain, and no mistake of the page's", () => {
  expect(fence("md", "```nosuch\nx\n```").warnings).toEqual([]);
});

test("hooks run under an alias too", () => {
  expect(fence("hbs", "<b>{{#if a}}</b>").texts("handlebars")).toEqual(["{{#if a}}"]);
  expect(fence("jsx", "<b>if</b>").texts("plain-text")).toEqual(["if"]);
});

test("add-ons are opt-in", () => {
  const options = { language: "jsx", code: "console.log(1)" };
  expect(render(options).texts("console")).toEqual([]);
  expect(render(options, createRenderer({ languages: [jsExtras] })).texts("console")).toEqual(["console"]);
});

test("core has only what it is given, and gives the same bytes", () => {
  const renderer = createBare({ languages: [tsx, markdown, session] });
  for (const [language, code] of [
    ["tsx", "<a b={1 as C} />"],
    ["js", "let a"],
    ["console", "$ ls"],
  ]) {
    expect(render({ language, code }, renderer).html).toBe(render({ language, code }).html);
  }
  expect(codes(render({ language: "python", code: "a" }, renderer))).toEqual(["unknown-language"]);
});

test("grammars and aliases of one's own", () => {
  const renderer = createRenderer({
    languages: [
      { id: "Todo", aliases: ["tasks"], grammar: { keyword: /^TODO/m } },
      {
        id: "jsish",
        requires: ["js"],
        grammar: (Prism) => Prism.languages.extend("javascript", { keyword: /\bgizmo\b/ }),
      },
      { id: "loud", grammar: (Prism) => void Object.assign(Prism.languages, { loud: { important: /!+/ } }) },
    ],
    aliases: { Conf: "nginx", stdout: "text" },
  });
  expect(render({ language: "tasks", code: "TODO a" }, renderer).texts("keyword")).toEqual(["TODO"]);
  expect(render({ language: "jsish", code: "gizmo let 1" }, renderer).line(1).tokens).toEqual([
    ["keyword", "gizmo"],
    ["number", "1"],
  ]);
  expect(render({ language: "loud", code: "a!!" }, renderer).texts("important")).toEqual(["!!"]);
  expect(render({ language: "conf", code: "listen 80;" }, renderer).texts("keyword")).toEqual(["listen"]);
  expect(render({ language: "stdout", code: "a" }, renderer).warnings).toEqual([]);
  expect(() => createRenderer({ aliases: { a: "nosuch" } })).toThrow(/"aliases.a" must name a language/);
  expect(() => createRenderer({ languages: ["js"] })).toThrow(/"languages\[0\]" must be an imported language/);
});
