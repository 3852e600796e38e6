import { classesOf } from "@fenceline/testing";
import { expect, test } from "vitest";
import { fence, render } from "./render.ts";

test("marks reach into strings and comments, and change no text", () => {
  const block = fence("js showInvisibles", 's = "a\tb c" // d  e');
  expect([block.texts("fl-space"), block.texts("fl-tab")]).toEqual([[" ", " ", " ", " ", " ", "  "], ["\t"]]);
  expect(block.line(1).tokens).toEqual(fence("js", 's = "a\tb c" // d  e').line(1).tokens);
});

test("each line shows its own ending", () => {
  const block = render({ code: "a\r\nb\rc\nd", showInvisibles: true });
  expect(block.all("fl-eol").map((node) => classesOf(node)[1])).toEqual(["fl-crlf", "fl-cr", "fl-lf"]);
  expect(block.text).toBe("a\nb\nc\nd");
});

test("leading or trailing only", () => {
  expect(render({ code: "  a b   \n", showInvisibles: "leading" }).texts("fl-space")).toEqual(["  "]);
  expect(render({ code: "  a b   \n", showInvisibles: "trailing" }).texts("fl-space")).toEqual(["   "]);
});

test("non-breaking and zero-width spaces, but not the joiners of an emoji", () => {
  const block = render({ code: "a\u00a0b\u200bc\u200d 👩\u200d💻", showInvisibles: true });
  expect([block.texts("fl-nbsp"), block.texts("fl-zero-width")]).toEqual([["\u00a0"], ["\u200b", "\u200d"]]);
});

test("bidirectional controls always show, unless the block is right to left", () => {
  const code = "/* \u202e } \u2066 */";
  expect(
    fence("js", code)
      .all("fl-bidi")
      .map((node) => node.properties.dataText),
  ).toEqual(["U+202E", "U+2066"]);
  expect(fence("js", code).text).toBe(code);
  expect(fence("js rtl", code).all("fl-bidi")).toEqual([]);
});
