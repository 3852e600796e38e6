import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "@fenceline/testing";
import include from "fenceline/include";
import { expect, test } from "vitest";
import { fenceWith, HOSTS, useFolder } from "./hosts.ts";

const { folder, write } = useFolder({
  "private.txt": "outside",
  "site-private/a.txt": "outside",
  "site/docs/a.ts": "let one;\nlet two;\n  let three;\nlet four;\n",
  "site/C#/b.cs": "class B {}",
  "site/..dots.txt": "dots",
  "site/image.png": Buffer.from([0x89, 0x50, 0, 0, 0, 1, 2, 3, 4]),
});
const root = join(folder, "site");
const documentPath = join(root, "docs/page.md");
symlinkSync(join(folder, "private.txt"), join(root, "leak.txt"));
symlinkSync(folder, join(root, "up"));
symlinkSync(join(root, "docs/a.ts"), join(root, "alias.ts"));
symlinkSync(root, join(folder, "link-to-site"));
const fence = fenceWith(include({ root }));

test.each([
  ["docs/a.ts", "let one;\nlet two;\n  let three;\nlet four;", "1"],
  ["./docs/a.ts#L2-L3", "let two;\n  let three;", "2"],
  ["docs/a.ts#L2", "let two;", "2"],
  ["docs/a.ts#L3-", "  let three;\nlet four;", "3"],
  ["alias.ts#L1-2", "let one;\nlet two;", "1"],
  ["C#/b.cs", "class B {}", "1"],
  ["..dots.txt", "dots", "1"],
])("file=%s fills the fence", (file, text, number) => {
  const block = fence(`ts lineNumbers file=${file}`, "\n");
  expect([block.text, block.line(1).properties.dataLine, block.warnings]).toEqual([text, number, []]);
});

test("the language follows the file, and the fence's own options come first", () => {
  expect(fence("file=docs/a.ts").pre.properties.className).toContain("language-ts");
  const block = fence("text file=docs/a.ts#L2-L3 showLineNumbers=10 {2}");
  expect([block.texts("keyword"), block.line(1).properties.dataLine, block.linesWith("highlighted")]).toEqual([
    [],
    "10",
    [2],
  ]);
});

test("a fence that has code keeps it", () => {
  expect(fence("ts file=nowhere.ts", "let own")).toMatchObject({ text: "let own", warnings: [] });
});

test.each(Object.keys(HOSTS))("through %s, paths count from the document, and the watcher is told", (host) => {
  const read = [];
  const options = { plugins: [include({ root })], onDependency: (path) => read.push(path) };
  const html = HOSTS[host]("```ts file=./a.ts#L1\n```\n\n```cs file=<rootDir>/C#/b.cs\n```", options, documentPath);
  expect(inspect(html).texts("code")).toEqual(["let one;", "class B {}"]);
  expect(read).toEqual([join(root, "docs/a.ts"), join(root, "C#/b.cs")]);
});

test("the root may be reached through a link", () => {
  const block = fenceWith(include({ root: join(folder, "link-to-site") }))("ts file=a.ts#L1", "", { documentPath });
  expect(block.text).toBe("let one;");
});

test.each([
  ["// #region part", "// #endregion"],
  ["//#region part", "//#endregion part"],
  ["#region part", "#endregion"],
  ["# region part", "# endregion"],
  ["#pragma region part", "#pragma endregion"],
  ['#Region "part"', "#End Region"],
  ["<!-- #region part -->", "<!-- #endregion -->"],
  ["/* #region part */", "/* #endregion */"],
  ["{/* #region part */}", "{/* #endregion */}"],
  ["-- #region part", "-- #endregion"],
  ["REM #region part", "REM #endregion"],
  ["(* #region part *)", "(* #endregion *)"],
  ["// ANCHOR: part", "// ANCHOR_END: part"],
  ["<!-- ANCHOR: part -->", "<!-- ANCHOR_END: part -->"],
  ["////////// ANCHOR: part", "////////// ANCHOR_END: part //////////"],
  ["ANCHOR: part", "ANCHOR_END: part"],
  ["a(); // ANCHOR: part", "// ANCHOR_END: part, at last"],
  ["// Region part", "// End Region"],
  ["--region part", "--endregion"],
  ["; ANCHOR: part", "; ANCHOR_END: part"],
])("%s marks a region", (start, end) => {
  write("site/region.txt", `before\n\t${start}\n\tone\n\n\t\ttwo\n\t${end}\nafter`.replaceAll("\n", "\r\n"));
  const block = fence("text lineNumbers file=region.txt#part");
  expect([block.text, block.line(1).properties.dataLine, block.warnings]).toEqual(["one\n\n\ttwo", "3", []]);
});

test.each([
  ["nested", "// #region a|1|// #region ab|2|// #endregion|3|// #endregion|4", "1|2|3"],
  ["overlapping", "// ANCHOR: a|1|// ANCHOR: b|2|// ANCHOR_END: a|3|// ANCHOR_END: b", "1|2"],
  ["unpaired", "0|// ANCHOR: a|1|// ANCHOR_END: b|2", "1|2"],
  ["repeated", "// ANCHOR: a|1|// ANCHOR_END: a|2|// ANCHOR: a|3|// ANCHOR_END: a", "1|3"],
  [
    "look-alike",
    "# region a|# region = eu|region a|'// #endregion',|# endregion",
    "# region = eu|region a|'// #endregion',",
  ],
])("%s markers", (_, file, text) => {
  write("site/markers.txt", file.replaceAll("|", "\n"));
  expect(fence("text file=markers.txt#a").text).toBe(text.replaceAll("|", "\n"));
});

test.each([
  "// Region defaults to us-east-1",
  "// region defaults to us-east-1",
  " * Region of the bucket.",
  "...region",
  "## Region",
  "--region us-east-1",
  "#region {",
  "// End region selection here",
  'find("ANCHOR: b")',
])("%j is code, in any region", (line) => {
  for (const sign of ["// #", "// "]) {
    const marked = `${line}|${sign}region a|1|${line}|${sign}region b|${line}|${sign}endregion|${line}|${sign}endregion|${line}`;
    write("site/prose.txt", marked.replaceAll("|", "\n"));
    expect(fence("text file=prose.txt#a")).toMatchObject({ text: `1\n${line}\n${line}\n${line}`, warnings: [] });
    expect(fence("text file=prose.txt#b").text).toBe(line.trim());
  }
});

test("encodings are read as the command line reads them", () => {
  write("site/wide.py", Buffer.from("\ufeffé = 1\r\nb = 2\r\n", "utf16le"));
  write("site/old.txt", Buffer.from([0x63, 0x61, 0x66, 0xe9]));
  expect(fence("py file=wide.py#L1").text).toBe("é = 1");
  expect(fence("text file=old.txt")).toMatchObject({
    text: "café",
    warnings: [{ message: expect.stringContaining("encoding=") }],
  });
  expect(fence("text file=old.txt encoding=windows-1251")).toMatchObject({ text: "cafй", warnings: [] });
});

write("site/open.ts", "// #region setup\nlet a\n// #endregion\n// #region rest\n");
test.each([
  ["nowhere.ts", "Cannot read nowhere.ts: no such file"],
  ["docs", "it is a folder"],
  ["image.png", "binary"],
  ["open.ts#setpu", 'open.ts has no region "setpu". Did you mean "setup"?'],
  ["open.ts#rest", "never closed"],
  ["docs/a.ts#L9", "ends at line 4"],
  ["docs/a.ts#L3-L1", "not a range"],
  ["../private.txt", "is outside"],
  ["../nothing.txt", "is outside"],
  ["../site-private/a.txt", "is outside"],
  ["leak.txt", "is outside"],
  ["up/private.txt", "is outside"],
  ["up/nothing.txt", "is outside"],
])("file=%s is a warning, and is shown: %s", (file, problem) => {
  const block = fence(`ts {7} file=${file}`);
  expect(block.warnings).toEqual([{ code: "bad-include", message: expect.stringContaining(problem) }]);
  expect([block.text, block.linesWith("fl-error")]).toEqual([block.warnings[0].message, [1]]);
  expect(block.html).not.toContain(folder);
  expect(() => fence(`ts file=${file}`, "", { strict: true })).toThrow(problem);
});

test("a range that runs past the end shows what there is", () => {
  expect(fence("ts file=docs/a.ts#L4-L9")).toMatchObject({ text: "let four;", warnings: [{ code: "bad-include" }] });
});

test("a missing file is watched, and one outside the root is not", () => {
  const read = [];
  for (const file of ["later.ts", "leak.txt"])
    fence(`ts file=${file}`, "", { onDependency: (path) => read.push(path) });
  expect(read).toEqual([join(root, "later.ts")]);
});

test("wrong options are refused", () => {
  expect(() => include({ rot: "." })).toThrow('Did you mean "root"?');
  expect(() => include({ root: 1 })).toThrow('"root" must be a path');
});
