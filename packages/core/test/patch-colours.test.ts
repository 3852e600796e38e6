import { expect, test } from "vitest";
import { fence } from "./render.ts";

const patch = (...lines) => fence("diff", lines.join("\n"));
const file = (before, after = before) => [`diff --git a/${before} b/${after}`, `--- a/${before}`, `+++ b/${after}`];
const typesOf = (block, number) => block.line(number).tokens.map(([type]) => type);

test("each file has the colours of its name, and the patch stays a patch", () => {
  const lines = [...file("a.py"), "@@ -1 +1 @@", "-# a", "+pass", ...file("b.js"), "@@ -1 +1 @@", "-/* a", "+// b"];
  const block = patch(...lines);
  expect([5, 6, 11, 12].map((number) => typesOf(block, number))).toEqual([
    ["comment"],
    ["keyword"],
    ["comment"],
    ["comment"],
  ]);
  expect([block.text, block.all("fl-patch").length, block.warnings]).toEqual([lines.join("\n"), 1, []]);
});

test.each([
  ["a rename to another language", file("a.py", "a.js"), ["-# a", "+// b"]],
  ["a new file", ["--- /dev/null", "+++ b/Dockerfile"], ["+# a"]],
  ["a deleted file", ["--- a/a.rs", "+++ /dev/null"], ["-// a"]],
  ["a quoted name", ['--- "a/\\303\\251 a.go"', '+++ "b/\\303\\251 a.go"'], [" // a"]],
  ["names with times", ["--- a.c.orig\t2026-01-01 10:00", "+++ a.c\t2026-01-02 10:00"], ["-// a", "+// b"]],
  ["an abridged header", ["diff --git a/a.rb b/a.rb"], ["+# a"]],
])("%s", (_, header, body) => {
  expect(patch(...header, "@@ -1 +1 @@", ...body).texts("comment")).toEqual(body.map((line) => line.slice(1)));
});

test("binary notes, bare renames, a missing newline and the next commit are headers", () => {
  const block = patch(
    ...["commit 1234567", "", "    - Why", "diff --git a/a.png b/a.png", "Binary files a/a.png and b/a.png differ"],
    ...["diff --git a/b.js b/c.js", "rename from b.js", "rename to c.js"],
    ...[
      ...file("d.js"),
      "@@ -1 +1 @@",
      "-`a",
      "\\ No newline at end of file",
      "+1",
      "commit 89abcde",
      "",
      "    It's so",
    ],
  );
  expect(block.lines.length - block.linesWith("fl-diff-header").length).toBe(2);
  expect([typesOf(block, 15), typesOf(block, 18)]).toEqual([["number"], []]);
});

test("a merge has two columns of signs", () => {
  const block = patch("diff --cc a.js", "--- a/a.js", "+++ b/a.js", "@@@ -1,1 -1,1 +1,1 @@@", "- 1", " -2", "++3");
  expect([block.linesWith("deleted"), block.texts("fl-prefix"), block.texts("number")]).toEqual([
    [5, 6],
    ["- ", " -", "++"],
    ["1", "2", "3"],
  ]);
});

test.each([
  ["a.ts", ["  * It's new", "  */", "+let a"], "comment"],
  ["a.py", ["     It's new", '     """', "+    pass"], "string"],
])("a hunk of %s may begin within a comment", (name, body, type) => {
  const block = patch(...file(name), "@@ -5,2 +5,3 @@", ...body);
  expect([5, 6, 7].map((number) => block.line(number).tokens.length)).toEqual([1, 1, 1]);
  expect([block.texts(type).length, typesOf(block, 7)]).toEqual([2, ["keyword"]]);
});

test("a hunk from the middle of a component's script is script", () => {
  expect(patch(...file("a.vue"), "@@ -5 +5 @@", "+const a").texts("keyword")).toEqual(["const"]);
});

test("a file in no language that we know gives no warning, and keeps a diff's colours", () => {
  const block = patch(...file("a.xyz"), "@@ -1 +1 @@", "+a");
  expect([typesOf(block, 5), block.warnings]).toEqual([["inserted-sign"], []]);
});

test("a comment in a patch is no directive", () => {
  const lines = [...file("a.js"), "@@ -0,0 +1,2 @@", "+// highlight-next-line", "+a"];
  expect(patch(...lines).text).toBe(lines.join("\n"));
});
