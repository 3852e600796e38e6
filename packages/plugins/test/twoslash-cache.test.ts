import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import twoslash from "fenceline/twoslash";
import { expect, onTestFinished, test, vi } from "vitest";
import { fenceWith, generatedText, useFolder } from "./hosts.ts";

const { folder: root, write } = useFolder();
const start = (cache, more) =>
  fenceWith(twoslash({ root, cache: join(root, cache), compilerOptions: { lib: ["es5"], ...more } }));
const entries = (cache) =>
  readdirSync(join(root, cache))
    .filter((name) => !name.startsWith("facts-"))
    .map((name) => join(root, cache, name));
const typeFrom = (fence, module, options) =>
  generatedText(
    fence("ts twoslash", `// @noErrors\nimport { a } from "${module}";\nconst b = a;\n//    ^?`, options).all(
      "fl-note",
    )[0],
  );

test("a later build takes the answer from the disk, warnings included, and mends a damaged entry", () => {
  const render = () => start("one")("ts twoslash", "let a: 1 = 2");
  const first = render();
  const [entry] = entries("one");
  const [whole, { ino }] = [readFileSync(entry, "utf8"), statSync(entry)];
  expect(render()).toMatchObject({ html: first.html, warnings: [{ code: "type-error" }] });
  expect(statSync(entry).ino).toBe(ino);
  for (const damaged of [whole.slice(0, 90), whole.replace("let a", "let b")]) {
    writeFileSync(entry, damaged);
    expect([render().html, readFileSync(entry, "utf8")]).toEqual([first.html, whole]);
  }
  start("one", { strict: false })("ts twoslash", "let a: 1 = 2");
  expect(entries("one")).toHaveLength(2);
});

test("an imported file that appears or changes is seen, and is watched", () => {
  const fence = start("two");
  expect(typeFrom(fence, "./a")).toBe("const b: any");
  write("a.ts", "export declare const a: string;");
  expect(typeFrom(fence, "./a")).toBe("const b: string");
  write("a.ts", 'export { a } from "./deep";');
  write("deep.ts", "export declare const a: number;");
  expect(typeFrom(fence, "./a")).toBe("const b: number");
  write("deep.ts", "export declare const a: boolean;");
  expect(typeFrom(start("two"), "./a")).toBe("const b: boolean");
  const watched = [];
  typeFrom(start("two"), "./a", { onDependency: (path) => watched.push(path) });
  expect(watched).toEqual(expect.arrayContaining([join(root, "a.ts"), join(root, "deep.ts")]));
});

test("so is a new version of a package", () => {
  for (const [version, type] of [
    ["1.0.0", "string"],
    ["2.0.0", "number"],
  ]) {
    write("node_modules/kit/package.json", JSON.stringify({ name: "kit", version }));
    write("node_modules/kit/index.d.ts", `export declare const a: ${type};`);
    expect(typeFrom(start("three"), "kit")).toBe(`const b: ${type}`);
  }
});

test("changes are seen in a project whose files are old, too", () => {
  write("old/b.d.ts", "export declare const a: string;");
  const fence = start("four");
  const now = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
  onTestFinished(() => now.mockRestore());
  for (let round = 0; round < 3; round++) expect(typeFrom(fence, "./old/b")).toBe("const b: string");
  write("old/b.ts", "export declare const a: number;");
  for (let round = 0; round < 3; round++) expect(typeFrom(fence, "./old/b")).toBe("const b: number");
  write("old/b.ts", "export declare const a: 1;");
  expect(typeFrom(fence, "./old/b")).toBe("const b: 1");
});

test("a cache that cannot be written is a warning, and the block is whole", () => {
  write("a-file", "");
  const block = start("a-file/cache")("ts twoslash", "let a = 1");
  expect([block.warnings.map(({ code }) => code), block.texts("samp")]).toEqual([["bad-cache"], ["let a: number"]]);
});
