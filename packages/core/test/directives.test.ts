import { expect, test } from "vitest";
import { codes, fence, property } from "./render.ts";

test.each([
  ["js", "a // highlight-line\nb", "a\nb", [1]],
  ["js", "// highlight-next-line\na\nb", "a\nb", [1]],
  ["js", "a\n  // highlight-start\nb\nc\n  // highlight-end\nd", "a\nb\nc\nd", [2, 3]],
  ["js", "// highlight-range{1,3-4}\na\nb\nc\nd", "a\nb\nc\nd", [1, 3, 4]],
  ["js", "a // keep this highlight-line", "a // keep this", [1]],
  ["js", "a // keep // [!code hl]", "a // keep", [1]],
  ["js", "q = sql // highlight-line `", "q = sql // `", [1]],
  ["js", "a // highlight-line })", "a // })", [1]],
  ["js", "a /* ... highlight-line */", "a /* ... */", [1]],
  ["js", "a // [!code hl] // [!code focus]", "a", [1]],
  ["lua", "a --[[ highlight-line ]]", "a", [1]],
  ["powershell", "a <# highlight-line #>", "a", [1]],
  ["js", "a /* highlight-line */ + b", "a + b", [1]],
  ["js", "a // [!code highlight:2]\nb\nc", "a\nb\nc", [1, 2]],
  ["js", "// [!code highlight:2]\n// [!code focus]\na\nb\nc", "a\nb\nc", [1, 2]],
  ["js", "/* highlight-line\n * highlight-next-line\n * a\n */", "/*\n * a\n */", [1, 2]],
  ["js", 'f("highlight-next-line")\nb', 'f("highlight-next-line")\nb', []],
  ["js", 'f("// highlight-line")', 'f("// highlight-line")', []],
  ["js", "a // my-highlight-lines", "a // my-highlight-lines", []],
  ["js", "if (a) {/* highlight-line */}", "if (a) {}", [1]],
  ["jsx", "f = () => {/* highlight-line */}", "f = () => {}", [1]],
  ["jsx", "<b /> {/* highlight-line */}", "<b />", [1]],
  [
    "jsx",
    "<p>\n  text {/* highlight-next-line */}\n  {/* [!code hl] */}\n  <b />\n</p>",
    "<p>\n  text\n  <b />\n</p>",
    [3],
  ],
  ["python", "a  # highlight-line", "a", [1]],
  [
    "html",
    "<!-- highlight-next-line -->\n<a>\n<script>b // highlight-line\n</script>",
    "<a>\n<script>b\n</script>",
    [1, 2],
  ],
  ["sql", "a -- [!code highlight]", "a", [1]],
  ["haskell", "a {- highlight-line -}", "a", [1]],
  ["batch", "REM highlight-next-line\necho", "echo", [1]],
  ["md", "```js\na // highlight-line\n```", "```js\na // highlight-line\n```", []],
  ["diff-js", "+a // highlight-line", "+a", [1]],
  ["console", "$ a # highlight-line\n# highlight-line", "$ a\n# highlight-line", [1]],
  ["js directives=false", "a // highlight-line", "a // highlight-line", []],
  ["js {3}", "// highlight-next-line\na\nb", "a\nb", [1, 2]],
])("[%s] %j", (info, code, text, highlighted) => {
  const block = fence(info, code);
  expect([block.text, block.linesWith("highlighted"), block.warnings]).toEqual([text, highlighted, []]);
});

test("every state has a directive", () => {
  const block = fence(
    "js",
    ["++", "--", "focus", "error", "warning", "info"].map((name) => `a // [!code ${name}]`).join("\n"),
  );
  expect(block.lines.map(({ classes }) => classes[0])).toEqual([
    "inserted",
    "deleted",
    "focused",
    "fl-error",
    "fl-warning",
    "fl-info",
  ]);
});

test("hide- leaves lines out, and numbers close up", () => {
  const block = fence(
    "js lineNumbers",
    "a // hide-line\n// hide-next-line\nb\nc\n// hide-start\nd\n// hide-end\n// hide-range{1}\ne\nf",
  );
  expect([block.text, property(block, "dataLine")]).toEqual(["c\nf", ["1", "2"]]);
});

test("word marks text from there on, or for some lines", () => {
  expect(fence("js", "x1\n// [!code word:x]\nx2\nx3").all("mark")).toHaveLength(2);
  expect(fence("js", "// [!code word:a\\:b:1]\na:b\na:b").texts("mark")).toEqual(["a:b"]);
});

test.each([
  "// highlight-start\na",
  "a\n// hide-end",
  "a // [!code hl:x]",
  "a // [!code hl:9]",
  "a\n// highlight-next-line",
  "a // highlight-range{x}",
  "a // [!code nosuch]",
])("%j warns and keeps its code", (code) => {
  const block = fence("js", code);
  expect([codes(block), block.text[0]]).toEqual([["bad-directive"], "a"]);
  expect(block.warnings[0].message).toMatch(/on line \d/);
});
