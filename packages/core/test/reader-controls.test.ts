import { inspect } from "@fenceline/testing";
import { parseFence, renderCodeBlock } from "fenceline";
import { describe, expect, test } from "vitest";

const fence = (info, code = "a", more = {}) => inspect(renderCodeBlock({ ...parseFence(info), code, ...more }));
const lines = (count) => "a\n".repeat(count);
const textsOf = (block, name) => block.all(name).map(({ properties }) => properties.dataText);
const namesOf = (block) => block.all("button").map(({ properties }) => properties.ariaLabel);

describe("in a fence", () => {
  test.each([
    ["buttons=wrap,download", { buttons: ["wrap", "download"] }],
    ['buttons="copy wrap"', { buttons: ["copy", "wrap"] }],
    ["buttons={copy, wrap}", { buttons: ["copy", "wrap"] }],
    ["buttons=false", { buttons: [] }],
    ["maxLines=8 showLanguage", { maxLines: 8, showLanguage: true }],
    ['maxLines=false showLanguage="Node.js"', { maxLines: false, showLanguage: "Node.js" }],
  ])("%s", (info, options) => {
    expect(parseFence(`js ${info}`, { strict: true })).toMatchObject(options);
  });

  test("a value that is not ours is left for plugins, with a warning that a strict build survives", () => {
    const warnings = [];
    const { meta, buttons } = parseFence("js buttons=run", { strict: true, onWarning: (one) => warnings.push(one) });
    expect([meta.buttons, buttons, warnings.length]).toEqual(["run", undefined, 1]);
    expect(warnings[0].message).toContain('a list of "copy", "wrap" and "download"');
  });
});

describe("buttons", () => {
  test("are those listed, under the names given", () => {
    const labels = { controls: true, wrapLabel: "Umbrechen", downloadLabel: "Speichern" };
    expect(namesOf(fence("js buttons=download,copy,wrap", "a", labels))).toEqual([
      "Umbrechen",
      "Speichern",
      "Copy code",
    ]);
    expect(namesOf(fence("js buttons=download controls"))).toEqual(["Download code"]);
    expect(namesOf(fence("js buttons=wrap wrap"))).toEqual([]);
    expect(namesOf(fence("js buttons=wrap,download unstyled"))).toEqual([]);
    expect(() => fence("js", "a", { buttons: ["print"] })).toThrow('Option "buttons" must be');
  });

  test.each([
    ["ts", "code.ts"],
    ["diff-py", "code.py"],
    ["ts title=src/app.test.tsx", "app.test.tsx"],
    ['ts title="src/app.ts (before)"', "app.ts"],
    ["docker title=Dockerfile", "Dockerfile"],
    ["sh title=.env", ".env"],
    ['python title="Step 1: in/out?"', "Step 1 in out.py"],
    ['js title="///"', "code.js"],
  ])("[%s] is saved as %s", (info, name) => {
    expect(fence(`${info} buttons=download`).all("button")[0].properties.dataFile).toBe(name);
  });
});

describe("maxLines", () => {
  test("folds the rest of a tall block, and keeps its text", () => {
    const block = fence("js maxLines=10", lines(60));
    expect([textsOf(block, "label"), block.texts("fl-rest"), block.text]).toEqual([
      ["Show all 60 lines"],
      [lines(50).trim()],
      lines(60).trim(),
    ]);
    expect(textsOf(fence('js maxLines=1 maxLinesLabel="Alle {count}"', lines(9)), "label")).toEqual(["Alle 9"]);
  });

  test.each([
    ["maxLines=10", 13],
    ["maxLines=0", 60],
    ["maxLines=10 hide={1-47}", 60],
    ["maxLines=10 collapse={2-49}", 60],
    ["maxLines=10 unstyled", 60],
  ])("[%s] shows %i lines whole", (info, count) => {
    expect(fence(`js ${info}`, lines(count)).all("fl-rest")).toEqual([]);
  });
});

test.each([
  ["ts showLanguage", ["TypeScript"], []],
  ["cs showLanguage title=a.cs", ["C#"], ["a.cs"]],
  ["ts showLanguage frame=code", ["TypeScript"], [""]],
  ["js showLanguage=Node.js", ["Node.js"], []],
  ["text showLanguage", [], []],
])("[%s] names its language outside the text", (info, names, titles) => {
  const block = fence(info);
  expect([textsOf(block, "fl-language"), block.texts("fl-title"), block.text]).toEqual([names, titles, "a"]);
});
