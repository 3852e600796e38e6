import { launchBrowser } from "@fenceline/testing/browser";
import { createHighlighter } from "shiki";
import { expect, onTestFinished, test } from "vitest";
import { findLeftPlain } from "../src/left-plain.ts";
import { paint } from "../src/painted.ts";

test("a token counts as plain if GitHub's theme gives it no colour, and output does not count", async () => {
  const browser = await launchBrowser("chrome");
  onTestFinished(() => browser.close());
  const [json, session] = await paint(await browser.newPage(), [
    { path: "", language: "json", text: "[1, true]" },
    { path: "", language: "console", text: "$ ls\nnotes.txt" },
  ]);
  expect(json).toEqual({ text: "[1, true]", plain: "101100001" });
  expect(session.text.trim()).toBe("ls");
});

test("what Shiki colours and we leave plain is counted under its scope", async () => {
  const shiki = await createHighlighter({ langs: [], themes: [] });
  const found = await findLeftPlain(shiki, "json", [{ text: "[1, true]", plain: "001111111" }]);
  expect(found).toEqual({
    ...{ theirs: 5, missed: 4, ours: 2, added: 1 },
    gaps: [{ scope: "constant.language.json", characters: 4, examples: ["[1, ▸true]"] }],
  });
});
