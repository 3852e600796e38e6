import fc from "fast-check";
import { createRenderer } from "fenceline";
import { expect, test } from "vitest";
import { render } from "./render.ts";

const GRAPHEMES = ["a", "e\u0301", "👍🏽", "👨‍👩‍👧", "🇸🇪", "1\ufe0f\u20e3", "\u1112\u1161\u11ab", "𝒳", "कि"];

test.each([
  ["👍🏻", "👍🏿"],
  ["🇸🇪", "🇸🇰"],
  ["👨‍👩‍👧", "👨‍👩‍👦"],
  ["❤", "❤\ufe0f"],
])("a change from %s to %s marks both whole", (old, current) => {
  const block = render({ language: "diff", code: `-send(${old}, now)\n+send(${current}, now)` });
  expect([block.texts("del"), block.texts("ins")]).toEqual([[old], [current]]);
});

test("a mark by offsets, from options or from a plugin, holds whole graphemes", () => {
  const pieces = fc.array(fc.constantFrom(...GRAPHEMES), { minLength: 1, maxLength: 60, size: "max" });
  fc.assert(
    fc.property(pieces, fc.nat(), fc.nat(5), (graphemes, place, length) => {
      const code = graphemes.join("");
      const start = place % code.length;
      const end = Math.min(start + length + 1, code.length);
      let offset = 0;
      const touched = graphemes.filter((grapheme) => {
        offset += grapheme.length;
        return offset > start && offset - grapheme.length < end;
      });
      const markLines = ({ lines }) => [...lines][0].mark(start, end, {}, "mark");
      const byPlugin = render({ code }, createRenderer({ plugins: [{ name: "mark", markLines }] }));
      for (const block of [render({ code, marks: [{ start, end }] }), byPlugin]) {
        expect(block.texts("mark")).toEqual([touched.join("")]);
      }
    }),
  );
});

test("flags pair up from the start of a long run", () => {
  const code = `x${"🇸🇪".repeat(50)}`;
  for (const start of [121, 122, 123, 124]) {
    expect(render({ code, marks: [{ start, end: start + 1 }] }).texts("mark")).toEqual(["🇸🇪"]);
  }
});

test("links to the parts of one grapheme do not nest", () => {
  const marks = ["👍", "🏽"].map((text, index) => ({ text, href: `#${index}` }));
  expect(render({ code: "👍🏽", marks }).html.match(/<a /g)).toHaveLength(1);
});

test("a joiner that is shown, and a diff's sign, take nothing from their neighbours", () => {
  expect(render({ code: "a\u200cb", showInvisibles: true }).texts("fl-zero-width")).toEqual(["\u200c"]);
  expect(render({ language: "diff", code: "+\u0301a" }).texts("fl-prefix")).toEqual(["+"]);
});
