import { createRenderer } from "fenceline";
import { expect, test } from "vitest";
import { codes, render } from "./render.ts";

test.each([
  ["sourceLength", { code: "a".repeat(5_000_001) }],
  ["marks", { code: "a", marks: Array(501).fill({ text: "b" }) }],
  ["marks", { language: "js", code: "a // [!code word:b]\n".repeat(501) }],
])("past %s the input is refused, until the limit is raised", (name, options) => {
  expect(() => render(options)).toThrow(new RegExp(`limit "${name}" is \\d+.*limits: \\{ ${name}:`));
  expect(render({ ...options, limits: { [name]: 1e7 } }).text[0]).toBe("a");
});

test("millions of lines are refused before they are made", () => {
  expect(() => render({ code: "\n".repeat(4_900_000) })).toThrow(
    /limit "lines" is 1000000, and this input has 4900000/,
  );
  expect(() => render({ code: "a\rb\r\nc\n", limits: { lines: 2 } })).toThrow(/has 3/);
  expect(render({ code: "a\rb\r\nc\r\n", limits: { lines: 3 } }).lines).toHaveLength(3);
});

test("nesting is refused before the stack overflows", () => {
  const grammar = { group: { pattern: /(^\()[\s\S]+(?=\)$)/, lookbehind: true } };
  grammar.group.inside = grammar;
  const renderer = createRenderer({ languages: [{ id: "nest", grammar }] });
  const nested = (depth) => ({ language: "nest", code: `${"(".repeat(depth)}a${")".repeat(depth)}` });
  expect(render(nested(150), renderer).all("group")).toHaveLength(150);
  expect(() => render(nested(1000), renderer)).toThrow(/limit "nesting" is 200/);
});

test.each([
  ["js", "("],
  ["json", "["],
  ["html", "<a>"],
  ["jsx", "<a>{"],
  ["handlebars", "{{a}}"],
  ["md", "> "],
])("deep or many brackets in %s need no stack", (language, unit) => {
  const code = unit.repeat(12_000);
  expect(render({ language, code, rainbowBrackets: true }).text).toBe(code);
});

test("a grammar that hands a text back to itself stops", () => {
  expect(render({ language: "brightscript", code: "#const+,-" }).text).toBe("#const+,-");
});

test("the most marks allowed can all overlap", () => {
  const marks = Array.from({ length: 500 }, (_, index) => ({ start: index, end: 1000 - index }));
  expect(render({ code: "a".repeat(1000), marks }).all("mark")).toHaveLength(500);
});

test("a line that cannot be read in time is left plain, with a warning, and the rest is coloured", () => {
  const options = { language: "js", code: `let a = "b"\n${'\\"'.repeat(25_000)}\nlet c = "d"` };
  const prism = createRenderer({ grammars: "prism" });
  const block = render(options, prism);
  expect([codes(block), block.text, block.line(2).tokens]).toEqual([["too-slow"], options.code, []]);
  expect([block.texts("keyword"), block.texts("string")]).toEqual([
    ["let", "let"],
    ['"b"', '"d"'],
  ]);
  expect(render(options, prism).html).toBe(block.html);
});

test("an author's slow pattern cannot hang the build", () => {
  expect(render({ code: `${"a".repeat(60)}!`, marks: [{ pattern: /(a+)+$/ }] }).all("mark")).toEqual([]);
  expect(codes(render({ code: `${"a".repeat(60)}!`, marks: [{ pattern: /(a+)+\1$/ }] }))).toEqual(["too-slow"]);
});
