// Code that comes from elsewhere than its fence, and Vue.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import include from "fenceline/include";
import twoslash from "fenceline/twoslash";
import { expect, test } from "vitest";
import { fenceWith, hovers, notes, useFolder } from "./hosts.ts";

const { folder } = useFolder({
  "site/shared.ts": "export const shared = true;",
  "src/util.ts": "export const twice = (n: number) => n * 2;",
  "src/index.ts": `import { twice } from "./util";
import { shared } from "shared";
// ---cut---
const port = 80;
//    ^?
// @log: Elsewhere
const wrong: string = 1;
function main() {
  // #region use
  const next = twice(port);
  //    ^?
  // #region inner
  shared;
  // #endregion
  // #endregion
  // #region bad
  twice("1");
  // #endregion
}
`,
});
const compilerOptions = { lib: ["es5"], types: [] };
const fence = fenceWith(include({ root: folder }), twoslash({ root: join(folder, "site"), compilerOptions }));

test("a region is compiled within its file, where that stands", () => {
  const watched = [];
  const block = fence("ts twoslash file=src/index.ts#use", "", { onDependency: (path) => watched.push(path) });
  expect([block.text, notes(block), block.warnings]).toEqual([
    "const next = twice(port);\nshared;",
    ["const next: number"],
    [],
  ]);
  expect(hovers(block).map(([, type]) => type)).toEqual([
    "const next: number",
    "twice(n: number): number",
    "const port: 80",
    "const shared: true",
  ]);
  expect(watched).toContain(join(folder, "src/util.ts"));
});

test("its own errors are reported, and so are those of a whole file", () => {
  const block = fence("ts twoslash file=src/index.ts#bad");
  expect([block.texts("fl-squiggle"), block.warnings]).toMatchObject([
    ['"1"'],
    [{ message: expect.stringMatching(/line 1 .*TS2345/) }],
  ]);
  const codes = fence("ts twoslash file=src/index.ts").warnings.map(({ message }) => /TS\d+/.exec(message)[0]);
  expect(codes).toEqual(["TS2322", "TS2345"]);
});

test("@include takes an earlier fence or a part of it, and a document's own comes first", () => {
  fence("ts twoslash include main", "const a = 1;\n// - base\nconst b = 2;\n", { documentPath: "one.md" });
  fence("ts twoslash include=main", "const b = 3;", { documentPath: "two.md" });
  const use = (code, documentPath) => fence("ts twoslash", code, { documentPath });
  expect(use("// @include: main-base\na;", "one.md")).toMatchObject({ text: "const a = 1;\na;", warnings: [] });
  const types = ["one.md", "two.md", "three.md"].map((path) =>
    hovers(use("// @include: main\n// ---cut---\nb;", path)),
  );
  expect(types.map(String)).toEqual(["b,const b: 2", "b,const b: 3", "b,const b: 3"]);
  expect(use("// @include: mian\nb;")).toMatchObject({
    text: "// @include: mian\nb;",
    warnings: [{ code: "bad-twoslash", message: expect.stringContaining('Did you mean "main"?') }],
  });
});

const vue = fenceWith(twoslash({ root: fileURLToPath(new URL(".", import.meta.url)), compilerOptions: { types: [] } }));

test.each(['<script setup lang="ts">', "<script setup>"])("Vue has types in %s and in its template", (tag) => {
  const block = vue(
    "vue twoslash",
    `${tag}
import { ref } from "vue";
// ---cut---
// @log: Counts
const count = ref(0);
//    ^?
</script>

<template>
  <p v-for="digit in String(count)">{{ digit.nope }}</p>
</template>`,
  );
  expect(block.text.split("\n").slice(0, 3)).toEqual([tag, "const count = ref(0);", "</script>"]);
  expect(notes(block).sort()).toEqual([
    "Counts",
    expect.stringContaining("'nope'"),
    "const count: Ref<number, number>",
  ]);
  expect(hovers(block)).toContainEqual(["digit", "const digit: string"]);
  expect(block.warnings).toEqual([{ code: "type-error", message: expect.stringMatching(/line 10 .*TS2339/) }]);
});
