import { spawnSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, useScratch } from "./site-folder.ts";

const { folderWith } = useScratch();

test.each([
  [600e6, ["a.txt"], "a.txt is too large: the limit is 100 MB, and it has 600 MB."],
  [150e6, ["a.md"], "a.md is too large: the limit is 100 MB, and it has 150 MB. A higher --max-length raises it."],
  [600e6, ["a.txt", "--max-length", "999999999"], "a.txt is too large: the limit is 500 MB, and it has 600 MB."],
  [600e6, ["--site", "."], "a.html is too large: the limit is 500 MB, and it has 600 MB."],
])("a file of %d bytes is refused by its size: %j", (size, args, message) => {
  const [name] = message.split(" ");
  const cwd = folderWith({ [name]: "text\n" });
  // The rest is a hole, which takes no room on the disk and would be taken for binary if it were read.
  truncateSync(join(cwd, name), size);
  const { status, stderr } = spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, `fenceline: ${message}\n`]);
});
