import { inspect, usePages } from "@fenceline/testing";
import html from "@shikijs/langs/html";
import mojo from "@shikijs/langs/mojo";
import { createRenderer } from "fenceline";
import textmate from "fenceline/textmate";
import { describe, expect, test } from "vitest";

const GIZMO = {
  name: "Gizmo Script",
  scopeName: "source.gizmo",
  aliases: ["gz"],
  patterns: [
    { match: "(//).*", name: "comment.line.gizmo", captures: { 1: { name: "punctuation.definition.comment.gizmo" } } },
    { begin: "/\\*", end: "\\*/", name: "comment.block.gizmo" },
    {
      begin: '"',
      end: '"',
      name: "string.quoted.double.gizmo",
      captures: { 0: { name: "punctuation.definition.string.gizmo" } },
      patterns: [{ begin: "#<", end: ">", name: "meta.embedded.gizmo", patterns: [{ include: "$self" }] }],
    },
    { match: "\\bwhen\\b", name: "keyword.control.gizmo" },
    { match: "\\h+h\\b", name: "constant.numeric.gizmo" },
    { match: "\\w+(?=\\()", name: "entity.name.function.gizmo" },
  ],
};
const renderer = createRenderer({ languages: [textmate(GIZMO), textmate(mojo), textmate(html)] });
const block = (code, options) => inspect(renderer.renderCodeBlock({ language: "gz", code, ...options }));

test("scopes become our kinds, and each bracket outside a string is punctuation", () => {
  expect(block('when go(1fh) "(a)" // [why]').line(1).tokens).toEqual([
    ["keyword", "when"],
    ["function", "go"],
    ["punctuation", "("],
    ["number", "1fh"],
    ["punctuation", ")"],
    ["string", '"(a)"'],
    ["comment", "// [why]"],
  ]);
});

test("code within a string is code again, and a rule goes on over lines", () => {
  const { lines } = block('"a #<b when>" /* c\nwhen */ when');
  expect(lines.map(({ tokens }) => tokens.map((token) => token.join(" ")))).toEqual([
    ['string "a ', "keyword when", 'string "', "comment /* c"],
    ["comment when */", "keyword when"],
  ]);
});

test("directives, marks, diffs and fences within Markdown work", () => {
  const marked = block("when a // [!code ++]\nb", { marks: [{ text: "en a" }] });
  expect([marked.text, marked.linesWith("inserted"), marked.texts("mark").join("")]).toEqual([
    "when a\nb",
    [1],
    "en a",
  ]);
  expect(block("-/* a\n+when", { language: "diff-gizmo-script" }).line(2).tokens).toEqual([["keyword", "when"]]);
  expect(block("```gz\nwhen\n```", { language: "md" }).texts("keyword")).toEqual(["when"]);
});

test("a grammar of Shiki's is known by its name", () => {
  expect(block("fn main():\n    pass", { language: "mojo" }).texts("keyword")).toEqual(["fn", "pass"]);
});

test("the JSON text of a grammar serves too, and one without a name is known by its scope", () => {
  const language = textmate(`\ufeff${JSON.stringify({ ...GIZMO, name: undefined })}`);
  expect(createRenderer({ languages: [language] }).highlight("a\r\nwhen", "gizmo")).toBe(
    'a\r\n<span class="token keyword">when</span>',
  );
});

test("a very long line is left plain, and the next is coloured", () => {
  expect(block(`${"when ".repeat(500)}\nwhen`).lines.map(({ tokens }) => tokens.length)).toEqual([0, 1]);
});

test("a renderer that asks for Prism's grammars still has it", () => {
  const prism = createRenderer({ grammars: "prism", languages: [textmate(GIZMO)] });
  expect(prism.highlight("when", "gz")).toContain("keyword");
  expect(renderer.tokenize("when a", "gz")).toMatchObject([{ type: "keyword", content: "when" }, " a"]);
});

describe("a broken grammar is named", () => {
  test.each([
    [undefined, "but got undefined"],
    [[], "an empty array"],
    [{ default: GIZMO }, "Pass the default export"],
    ['<?xml version="1.0"?>', "Convert it to JSON"],
    ["{", "is not JSON"],
    [{ name: "a", patterns: [] }, 'grammar "a" needs a "scopeName"'],
    [{ scopeName: "source.a", patterns: {} }, 'grammar "source.a" needs an array "patterns"'],
  ])("%j", (grammar, message) => {
    expect(() => textmate(grammar)).toThrow(message);
  });

  test("with its pattern, each time that it is used", () => {
    const broken = createRenderer({ languages: [textmate({ ...GIZMO, patterns: [{ match: "(a" }] })] });
    for (const code of ["a", "b"])
      expect(() => broken.highlight(code, "gz")).toThrow(/"Gizmo Script" \(source\.gizmo\) is broken: .* pattern \(a$/);
  });
});

test("the warning for an unknown language names this route", () => {
  const warnings = [];
  block("a", { language: "gleam", onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining("fenceline/textmate")]);
});

describe("in a browser", () => {
  const open = usePages();

  test.each([
    ["gz", 'go([")"])', "(", ".active-bracket", ["(", ")"]],
    ["html", '<p a=">"><b>c</b></p>', "<p", ".active-tagname", ["p", "p"]],
  ])("pairs light up in %s", async (language, code, hovered, lit, expected) => {
    const page = await open(renderer.renderCodeBlock({ language, code }), { script: 'import "/client/auto.js";' });
    await page.waitForSelector(".fl-copy");
    const tokens = await page.$$(".token");
    const texts = await Promise.all(tokens.map((token) => token.evaluate(({ textContent }) => textContent)));
    await tokens[texts.indexOf(hovered)].hover();
    await expect.poll(() => page.$$eval(lit, (all) => all.map(({ textContent }) => textContent))).toEqual(expected);
  });
});
