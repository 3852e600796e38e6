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

test("load replaces the code and options, and the next plugin sees the result", () => {
  const first = {
    name: "first",
    load: ({ languageId }) => ({ code: `let ${languageId}`, language: "js", title: undefined }),
  };
  const second = { name: "second", load: ({ code, options }) => ({ code: `${code} // ${options.language}` }) };
  const block = fence("sh title=T", "ls", using(first).withPlugins([second]));
  expect([block.text, block.texts("keyword"), block.all("figure")]).toEqual(["let bash // js", ["let"], []]);
});

test.each([
  [() => ({ titel: "a" }), /failed in "load": There is no option "titel"/],
  [() => ({ code: 1 }), /"code" must be a string/],
  [() => [], /at least one block/],
  [async () => {}, /must be synchronous/],
])("a faulty load gets a clear error: %#", (load, message) => {
  expect(() => render({ code: "a" }, using({ name: "bad", load }))).toThrow(message);
});

test("limits hold for what load gives, and a strict warning keeps its code", () => {
  const growing = using({ name: "grow", load: () => ({ code: "12345" }) });
  expect(() => render({ code: "", limits: { sourceLength: 4 } }, growing)).toThrow(/sourceLength/);
  const warning = using({ name: "warn", load: ({ warn }) => warn("odd", "Odd.") });
  expect(() => render({ code: "", strict: true }, warning)).toThrow(expect.objectContaining({ code: "odd" }));
});

test("descriptions and notes of hidden lines are left out, and the rest stay out of the text", () => {
  const plugin = {
    name: "remarks",
    markLines({ lines, describe, note }) {
      for (const line of lines) {
        describe(line, 0, 1, [{ code: `let ${line.text}` }, "<b>"]);
        note(line, `Note ${line.text}`, { type: "warning" });
      }
    },
  };
  const block = fence("js hide={1}", "secret\nb", using(plugin));
  expect([block.text, block.texts("fl-hovers"), block.texts("keyword")]).toEqual(["b", ["let b<b>"], ["let"]]);
  expect(block.all("fl-note-warning").map(({ properties }) => properties.dataText)).toEqual(["Note b"]);
  expect(block.html).not.toContain("secret");
});
