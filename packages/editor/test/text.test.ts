import fc from "fast-check";
import { expect, test } from "vitest";
import { splitHtml } from "../src/colour/split-html.ts";
import { followLines, followText } from "../src/markers/follow.ts";
import { outline, widen } from "../src/structure/outline.ts";
import { applyEdit, findEdit, invertEdit, mapEnds } from "../src/text/edits.ts";
import { History } from "../src/text/history.ts";
import { Lines } from "../src/text/lines.ts";

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 16 });
const text = textOf("a", "b", " ", "\n", "😀", "😁");
const stretchIn = (value, a, b) => [a % (value.length + 1), b % (value.length + 1)].sort((x, y) => x - y);
const edited = fc.tuple(text, fc.nat(), fc.nat(), text).map(([value, a, b, text]) => {
  const [start, end] = stretchIn(value, a, b);
  return { value, edit: { start, end, text } };
});

test("the edit found between two texts turns one into the other, and cuts no character in two", () => {
  fc.assert(
    fc.property(text, text, (before, after) => {
      const edit = findEdit(before, after);
      expect(applyEdit(before, edit)).toBe(after);
      expect(edit.text.isWellFormed() && before.slice(edit.start, edit.end).isWellFormed()).toBe(true);
    }),
  );
});

test("an inverted edit restores the text", () => {
  fc.assert(
    fc.property(edited, ({ value, edit }) => {
      expect(applyEdit(applyEdit(value, edit), invertEdit(value, edit))).toBe(value);
    }),
  );
});

test("a selection or marker that an edit does not reach keeps its text", () => {
  fc.assert(
    fc.property(edited, fc.nat(), fc.nat(), ({ value, edit }, a, b) => {
      const [start, end] = stretchIn(value, a, b);
      fc.pre(start < end && (edit.end <= start || edit.start >= end));
      for (const moved of [mapEnds([start, end], edit), followText([start, end], edit)])
        expect(applyEdit(value, edit).slice(...moved)).toBe(value.slice(start, end));
    }),
  );
});

test("a line marker always covers whole lines", () => {
  fc.assert(
    fc.property(edited, fc.nat(), ({ value, edit }, pick) => {
      const { texts, starts } = new Lines(value);
      const row = pick % texts.length;
      const moved = followLines([starts[row], starts[row] + texts[row].length], edit, value);
      fc.pre(moved !== undefined);
      const after = applyEdit(value, edit);
      expect([after[moved[0] - 1] ?? "\n", after[moved[1]] ?? "\n", moved[0] <= moved[1]]).toEqual(["\n", "\n", true]);
    }),
  );
});

test("offsets and positions convert both ways, and are clamped", () => {
  fc.assert(
    fc.property(text, fc.nat(), (value, pick) => {
      const lines = new Lines(value);
      const offset = pick % (value.length + 1);
      expect(lines.indexOf(lines.positionOf(offset))).toBe(offset);
    }),
  );
  const lines = new Lines("ab\ncd");
  const places = [-1, 99, { row: 0, column: 9 }, { row: 9, column: 0 }, { row: -1, column: 1 }];
  expect(places.map((place) => lines.indexOf(place))).toEqual([0, 5, 2, 5, 0]);
});

test("undoing everything removes only the reader's insertions, whatever came from outside between them", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.boolean(), fc.nat()), { maxLength: 12 }), (moves) => {
      const history = new History();
      let value = "....";
      moves.forEach(([own, pick], index) => {
        const start = pick % (value.length + 1);
        const edit = { start, end: start, text: own ? "*" : String.fromCharCode(97 + index) };
        if (own) history.record({ edits: [invertEdit(value, edit)], ends: [start, start] }, "type", "*", start + 1);
        else history.rebase(edit);
        value = applyEdit(value, edit);
      });
      const undone = history.undos.toReversed().flatMap(({ edits }) => edits);
      expect(undone.reduce(applyEdit, value)).toBe(value.replaceAll("*", ""));
    }),
  );
});

test("widening always grows, and pairs match", () => {
  fc.assert(
    fc.property(textOf(..."()[]{}a "), fc.nat(), (value, pick) => {
      const parts = outline(value);
      const check = ({ start, end, children }) => {
        if (children) expect(["()", "[]", "{}"]).toContain(value[start] + value[end - 1]);
        children?.forEach(check);
      };
      parts.forEach(check);
      const caret = pick % (value.length + 1);
      for (let now = { start: caret, end: caret }, next = widen(parts, caret, caret); next; ) {
        expect(next.start <= now.start && next.end >= now.end && next.end - next.start > now.end - now.start).toBe(
          true,
        );
        now = next;
        next = widen(parts, now.start, now.end);
      }
    }),
  );
});

test("an element that spans lines is opened again on each", () => {
  expect(splitHtml('<i class="c">a\nb</i>c\nd')).toEqual(['<i class="c">a', '<i class="c">b</i>c', "d"]);
});
