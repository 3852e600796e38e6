// What the reused buffers and the byte writer must not get wrong.
import { inspect } from "@fenceline/testing";
import { createRenderer, highlight, renderCodeBlock, renderCodeBlockTree, tokenize, tokenRanges } from "fenceline";
import jsdoc from "fenceline/languages/jsdoc";
import { toHtml } from "hast-util-to-html";
import { expect, test } from "vitest";

const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&amp;", "&");

test("offsets are UTF-16, and a lone surrogate survives", () => {
  const code = '"😀é" + "\ud83d" /* \udc00 < & \0 */ + 1';
  expect(textOf(highlight(code, "js"))).toBe(code);
  expect(tokenRanges(code, "js").at(-1)).toEqual({ start: code.length - 1, end: code.length, types: ["number"] });
});

test.each(["a", "é", "<", "1+", '"é<" '])("text is whole where the buffer fills, with %j", (unit) => {
  for (const length of [262_000, 262_144]) {
    const code = unit.repeat(length / unit.length);
    expect(textOf(renderCodeBlock({ language: "js", code })) === code).toBe(true);
  }
});

test("a callback may render in the middle of a render", () => {
  const options = { language: "js", code: "const a = f(1);\n// b", lineNumbers: true };
  const again = () => void renderCodeBlock({ language: "css", code: "a { b: c }\n".repeat(40) });
  const html = renderCodeBlock({ ...options, tokenizeCallback: again, describe: again, addLineClass: again });
  expect(html).toBe(renderCodeBlock(options));
});

test("a render that throws spoils no later one", () => {
  const options = { language: "html", code: "<style>a { b: c }</style>" };
  const before = renderCodeBlock(options);
  expect(() => renderCodeBlock({ ...options, highlight: "9", strict: true })).toThrow("line 9");
  expect(renderCodeBlock(options)).toBe(before);
});

test("lines that a plugin keeps stay as they were", () => {
  const kept = [];
  const renderer = createRenderer({ plugins: [{ name: "keep", finish: ({ lines }) => void kept.push(...lines) }] });
  renderer.renderCodeBlock({ language: "js", code: "1" });
  renderer.renderCodeBlock({ language: "js", code: "// other" });
  expect(kept[0].tokenRanges()).toEqual([{ start: 0, end: 1, types: ["number"] }]);
});

test("marks that touch leave no empty element, and both writers agree", () => {
  const marks = [
    { start: 0, end: 3 },
    { start: 3, end: 9 },
  ];
  const options = { language: "js", code: 'f("abc", 1)', marks, lineNumbers: true, lineNumberStart: 999_999_999 };
  const html = renderCodeBlock(options);
  expect(inspect(html).texts("token")).not.toContain("");
  expect(html).toBe(toHtml(renderCodeBlockTree(options)));
});

test("tokenize and grammars: prism keep Prism's tokens, while display uses the lexer", () => {
  const code = "npx astro add tailwind";
  const functions = (ranges) =>
    ranges.filter(({ types }) => types.includes("function")).map(({ start, end }) => code.slice(start, end));
  expect(functions(tokenRanges(code, "sh"))).toEqual(["npx"]);
  expect(functions(createRenderer({ grammars: "prism" }).tokenRanges(code, "sh"))).toEqual(["add"]);
  expect(tokenize(code, "sh")).toMatchObject(["npx astro ", { content: "add" }, " tailwind"]);
  expect(() => createRenderer({ grammars: "shiki" })).toThrow('"grammars" must be "prism"');
});

test("an add-on or a grammar of one's own switches only its languages back", () => {
  const withAddOn = createRenderer({ languages: [jsdoc, { id: "json", grammar: { mine: /1/ } }] });
  expect(withAddOn.highlight("/** @param a */", "js")).toContain("doc-comment");
  expect(withAddOn.tokenRanges("1", "json")[0].types).toEqual(["mine"]);
  expect(withAddOn.highlight("npx a", "sh")).toBe(highlight("npx a", "sh"));
});
