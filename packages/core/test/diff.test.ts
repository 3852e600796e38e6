import { expect, test } from "vitest";
import { fence, property } from "./render.ts";

test.each(["diff-js", 'diff lang="js"', "js useDiffSyntax"])(
  "[%s] colours the code and sets the signs apart",
  (info) => {
    const block = fence(`${info} lineNumbers`, "-let port = 80\n+let port = 443\n end()");
    expect(block.lines.map(({ classes }) => classes)).toEqual([["deleted"], ["inserted"], []]);
    expect([block.texts("fl-prefix"), block.texts("keyword")]).toEqual([
      ["-", "+", " "],
      ["let", "let"],
    ]);
    expect(property(block, "dataLine")).toEqual([undefined, "1", "2"]);
    expect([block.texts("del"), block.texts("ins")]).toEqual([["80"], ["443"]]);
  },
);

test("the old and the new text are tokenized apart", () => {
  expect(fence("diff-js", " /*\n-let a\n+let b\n */").lines.map(({ tokens }) => tokens.map(([type]) => type))).toEqual(
    Array(4).fill(["comment"]),
  );
  expect(fence("diff-js", "-a = `\n+a = 1\n if").line(3).tokens).toEqual([["keyword", "if"]]);
});

test("a language with a hyphen, and an unknown one", () => {
  expect(fence("diff-objective-c", "+@end").texts("keyword")).toEqual(["@end"]);
  expect(fence("diff-nosuch", "+a").warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('"nosuch"'),
  ]);
});

test("diffs written by hand", () => {
  expect(fence("diff-js", "if (a) {\n-  b()\n+  c()\n  d()\n}").texts("fl-prefix")).toEqual(["-", "+"]);
  expect(fence("diff-js", "  a()\n- b()\n+ c()").texts("fl-prefix")).toEqual(["  ", "- ", "+ "]);
});

const PATCH = `commit 1a2b
- a list in the message
diff --git a/a.sql b/a.sql
index 1111111..2222222 100644
--- a/a.sql
+++ b/a.sql
@@ -10,2 +20,2 @@ heading
 SELECT 1;
--- old note
+++ new
\\ No newline at end of file
diff --git a/b.sql b/b.sql
new file mode 100644
--- /dev/null
+++ b/b.sql
@@ -0,0 +1 @@
+SELECT 2;`;

test.each(["diff", "diff-sql"])("[%s] knows the headers of a real patch, and numbers by its hunks", (language) => {
  const block = fence(`${language} lineNumbers`, PATCH);
  expect(block.linesWith("fl-diff-header")).toEqual([1, 2, 3, 4, 5, 6, 7, 11, 12, 13, 14, 15, 16]);
  expect([block.linesWith("deleted"), block.linesWith("inserted")]).toEqual([[9], [10, 17]]);
  expect(property(block, "dataLine").filter(Boolean)).toEqual(["20", "21", "1"]);
  expect(block.text).toBe(PATCH);
});

test("each removed line is compared with its partner, and unlike lines are left alone", () => {
  const block = fence("diff", "-first = old value\n-gone()\n+// new comment\n+first = new thing");
  expect([block.texts("del"), block.texts("ins")]).toEqual([["old value"], ["new thing"]]);
  expect(fence("diff changedWords=false", "-a = 1\n+a = 2").all("ins")).toEqual([]);
  expect(fence("js del={1} ins={2}", "a = 1\na = 2").texts("ins")).toEqual(["2"]);
});
