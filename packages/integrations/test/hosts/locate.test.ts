import { expect, test } from "vitest";
import { locate } from "../../src/host/locate.ts";
import { fence, fileOf } from "./documents.ts";

const twice = `${fence("js")}\n${fence("js")}`;

test("lines count from the top of the file, though the host took the front matter off", () => {
  const path = fileOf("a.md", `---\ntitle: A\n---\n\n${twice}`.replaceAll("\n", "\r\n"));
  expect(locate({ path, text: twice }, [1, 3])).toMatch(/a\.md:5$/);
  expect(locate({ path, text: twice }, [5, 7])).toMatch(/a\.md:9$/);
});

test("a passage that the host spliced in is placed in its own file, and moves no other", () => {
  const part = fileOf("part.md", `Part\n${fence("css")}`);
  const path = fileOf("a.md", `<!--@include: part.md-->\n${fence("js")}`);
  const source = { path, text: `Part\n${fence("css")}${fence("js")}`, includes: [part] };
  expect(locate(source, [2, 4])).toMatch(/part\.md:2$/);
  expect(locate(source, [5, 7])).toMatch(/a\.md:2$/);
});

test("no line is made up", () => {
  expect(locate({ path: fileOf("a.md", "Other text"), text: twice }, [1, 3])).toMatch(/a\.md$/);
  expect(locate({ path: "on-no-disk.md", text: twice }, [1, 3])).toBe("on-no-disk.md");
  expect(locate({ path: undefined, text: twice }, [5, 7])).toBe("line 5");
});
