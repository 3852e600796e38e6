import { createRenderer } from "fenceline";
import { expect, test } from "vitest";
import { fence, property, render } from "./render.ts";

const using = (...plugins) => createRenderer({ plugins });

test("a plugin edits, hides and marks lines, and reads a fence's own keys", () => {
  const plugin = {
    name: "demo",
    prepare({ lines }) {
      for (const line of lines) line.text = line.text.replace("VERSION", "12");
      lines.at([1])[0].hidden = true;
    },
    markLines({ lines, options, classes }) {
      classes.push(`tone-${options.meta.tone}`);
      for (const line of lines) {
        for (const { start, end, types } of line.tokenRanges())
          if (types.includes("number")) line.mark(start, end, { class: "n" }, "b");
      }
    },
  };
  const block = fence("js tone=warm lineNumbers", "setup()\nv = VERSION", using(plugin));
  expect([block.text, block.texts("b"), property(block, "dataLine")]).toEqual(["v = 12", ["12"], ["1"]]);
  expect(block.all("tone-warm")).toHaveLength(1);
});

test("a plugin given twice runs once", () => {
  const plugin = () => ({ name: "once", markLines: ({ classes }) => classes.push("once") });
  expect(render({ code: "a" }, using(plugin(), plugin())).html).toBe(render({ code: "a" }, using(plugin())).html);
});

test.each([
  [{ markLines: () => null.x }, /Plugin "bad" failed in "markLines"/],
  [{ prepare: async () => {} }, /must be synchronous/],
  [{ finish: ({ lines }) => Object.assign([...lines][0], { text: "b" }) }, /only be changed in "prepare"/],
  [{ prepare: ({ lines }) => Object.assign([...lines][0], { text: "a\nb" }) }, /line end into the text of line 1/],
  [{ finish: ({ attributes }) => Object.assign(attributes, { 'a="b" c': "" }) }, /cannot be the name/],
])("a faulty plugin gets a clear error: %#", (hooks, message) => {
  expect(() => render({ code: "a" }, using({ name: "bad", ...hooks }))).toThrow(message);
});

test("a factory that was not called is refused", () => {
  expect(() => using(function factory() {})).toThrow(/call it/);
});
