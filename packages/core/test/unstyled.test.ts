import { createRenderer } from "fenceline";
import { expect, test } from "vitest";
import { fence, render } from "./render.ts";

test.each([
  ["js del={1} ins={2} {4}", "a\nb\nc\nd", "- a\n+ b\n  c\n> d"],
  ['js ins={"Faster":2}', "a\nb", "  a\n  [Faster]\n+ b"],
  ['js info={"One":1} error={"Two":2}', "a\nb", "  a\n  ℹ One\n× b\n  ✕ Two"],
  ["bash prompt=$ outputLines=3", "ls \\\n  -a\nout", "$ ls \\\n    -a\nout"],
  ["diff-js", " a\n-b\n+c", " a\n-b\n+c"],
  ["js hide={2} del={2}", "a\nb", "a"],
  ["js lineNumbers", "a\nb", "a\nb"],
])("[%s] can be read as text", (info, code, expected) => {
  expect(fence(`${info} unstyled`, code).text).toBe(expected);
});

test("the lines keep the author's text, and a fold has no switch", () => {
  const block = fence('js unstyled del={1} collapse={2} info={"<b>":1}', "a\nb");
  expect(block.lines.map(({ text }) => text)).toEqual(["a", "b"]);
  expect([...block.all("input"), ...block.all("b")]).toEqual([]);
});

test("a plugin's note is written too", () => {
  const markLines = (block) => block.note([...block.lines][0], [{ code: "a: 1" }, "Docs"], { column: 4 });
  const renderer = createRenderer({ plugins: [{ name: "note", markLines }] });
  expect(render({ language: "js", code: "let a", unstyled: true }, renderer).text).toBe(
    "let a\n    ^ a: 1\n      Docs",
  );
});
