import { elementsOf, inspect, textOf } from "@fenceline/testing";
import twoslash from "fenceline/twoslash";
import { expect, test } from "vitest";
import { fenceWith, HOSTS, hovers, notes, useFolder } from "./hosts.ts";

const { folder: root } = useFolder({ "real.ts": "export const real = 1;" });
// The smallest library, as the DOM's takes most of the time.
const plugin = twoslash({ root, compilerOptions: { lib: ["es5"] } });
const fence = fenceWith(plugin);

test("hovers hold the coloured type and its documentation as text, once each and outside the code", () => {
  const code =
    "/** Adds <b>one</b>, as {@link next} says.\n * @param n A count */\nfunction next(n: number) { return n + n }";
  const block = fence("ts twoslash", code);
  expect(hovers(block)).toEqual([
    ["next", "function next(n: number): number", "Adds <b>one</b>, as next says.", "@param n A count"],
    ...Array(3).fill(["n", "n: number", "A count"]),
  ]);
  const [store] = block.all("fl-hovers");
  expect(store.children).toHaveLength(2);
  const coloured = elementsOf(store.children[0].children[0]).slice(1);
  expect(coloured.map((node) => `${node.tagName} ${textOf(node)}`)).toEqual([
    "b function",
    "u next",
    "i number",
    "i number",
  ]);
  expect([block.text, block.texts("b"), block.warnings]).toEqual([code, ["function"], []]);
  expect(elementsOf(block.pre).filter(({ properties }) => properties.tabIndex === 0)).toHaveLength(2);
});

test("queries, completions, highlights and tags stand under their lines, and are not in the text", () => {
  const block = fence(
    "ts twoslash",
    "// @noErrors\nconst list = [1];\n//    ^?\n// @log: One\n// @warn: Two\nlist.so\n//     ^|\nlist.length\n//   ^^^^^^ Three",
  );
  expect(block.text).toBe("const list = [1];\nlist.so\nlist.length");
  expect(notes(block).sort()).toEqual(["One", "Three", "Two", "const list: number[]", "some\nsort"]);
  expect(block.all("fl-panel")[0].children[0].properties.dataIndent).toBe(" ".repeat(6));
  expect([block.texts("mark"), block.texts("fl-cursor"), block.warnings]).toEqual([["length"], ["o"], []]);
});

test("lines count after the cuts, with numbers, marks, folds and directives", () => {
  const block = fence(
    'ts twoslash lineNumbers {2} collapse={1} "b = a"',
    "const a = 1;\r\n// ---cut---\r\nconst b = a;\r\n/* [!code ++] */ const c = b; // [!code focus]\r\n// ---cut-after---\r\nc;\r\n",
  );
  expect([block.text, block.linesWith("highlighted"), block.linesWith("inserted")]).toEqual([
    "const b = a;\nconst c = b;",
    [2],
    [2],
  ]);
  expect(hovers(block).map(([word]) => word)).toEqual(["b", "a", "c", "b"]);
  expect(block.texts("mark")).toEqual(["b = a"]);
  // The tab stop is not within the fold.
  expect(textOf(elementsOf(block.pre).findLast(({ properties }) => properties.tabIndex === 0))).toBe("c");
});

test("of a diff, the new side is compiled", () => {
  const block = fence("diff-ts twoslash", ' // @strict: false\n-const port = "80";\n+const port = 443;\n //    ^?');
  expect([block.text, hovers(block), notes(block), block.warnings]).toEqual([
    '-const port = "80";\n+const port = 443;',
    [["port", "const port: 443"]],
    ["const port: 443"],
    [],
  ]);
});

test("an expected error has a squiggle and a note", () => {
  const block = fence("ts twoslash", '// @errors: 2322\nconst count: number = "1";');
  expect([block.texts("fl-squiggle"), notes(block), block.warnings]).toEqual([
    ["count"],
    ["Type 'string' is not assignable to type 'number'."],
    [],
  ]);
});

test("an unexpected one is a warning with file, line and code, even in a cut; strict fails", () => {
  const code = "let a = 1;\nmissing;\n// ---cut---\na;";
  expect(fence("ts twoslash", code, { documentPath: "guide.md" })).toMatchObject({
    text: "a;",
    warnings: [
      { code: "type-error", message: expect.stringMatching(/line 2 of a block in guide.md: TS2304: Cannot find name/) },
    ],
  });
  expect(() => fence("ts twoslash", code, { strict: true })).toThrow("TS2304");
  expect(fence("ts twoslash", `// @noErrorValidation\n${code}`).warnings).toEqual([]);
});

test("files of one block import each other and the project's, and are gone in the next", () => {
  const block = fence(
    "ts twoslash",
    '// @filename: real.ts\nexport const real = "own";\n// @filename: b.ts\n// ---cut---\nimport { real } from "./real";',
  );
  expect(hovers(block)).toEqual([["real", 'const real: "own"']]);
  const next = fence("ts twoslash", 'import * as all from "./real";\nconst one = all.real;\nconst copy = all;');
  expect([hovers(next)[1], next.warnings]).toEqual([["one", "const one: 1"], []]);
  expect(next.html).not.toContain(root);
});

test("a hover on a tag's name causes no error", () => {
  expect(fence("tsx twoslash", "// @noImplicitAny: false\nconst a = <b />;").warnings).toEqual([]);
});

test("@showEmit shows the compiler's output", () => {
  const block = fence("ts twoslash", "// @showEmit\nexport const a: number = 1;");
  expect([block.text, block.pre.properties.className]).toEqual(["export const a = 1;", ["fenceline", "language-js"]]);
});

test.each([
  ["ts", "// @stirct\nlet a", '"@stirct" is not an option'],
  ["ts", "let a;     \n//       ^?", "returned nothing"],
  ["ts", "// ---cut-start---\nlet a", "unclosed cut-start"],
  ["ts", "// @target: es1\nlet a", "es1"],
  ["rust", "let a", 'this block is "rust"'],
])("%s %j is a warning, and loses no text", (language, code, problem) => {
  expect(fence(`${language} twoslash`, code)).toMatchObject({
    text: code,
    warnings: [{ code: "bad-twoslash", message: expect.stringContaining(problem) }],
  });
});

test("a fence that does not ask is left alone, and wrong options are refused", () => {
  expect(fence("ts", "let a // ^?").all("fl-hovers")).toEqual([]);
  expect(() => twoslash({ cache: 1 })).toThrow('"cache" must be');
  expect(() => fenceWith(twoslash({ compilerOptions: { target: "es1" } }))("ts twoslash", "1")).toThrow(
    'In "compilerOptions"',
  );
});

test.each(Object.keys(HOSTS))("it works through %s", (host) => {
  const block = inspect(HOSTS[host]("```js twoslash\nlet a = 1\n//  ^?\n```", { plugins: [plugin] }));
  expect([block.text, hovers(block), notes(block)]).toEqual(["let a = 1", [["a", "let a: number"]], ["let a: number"]]);
  expect(block.all("fl-hovers")[0].properties.hidden).toBe(true);
});
