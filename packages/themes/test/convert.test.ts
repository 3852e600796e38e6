import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { convertTheme } from "fenceline/convert-theme";
import { afterAll, expect, test } from "vitest";
import { contrast, over } from "../src/colour.ts";

const folder = mkdtempSync(join(tmpdir(), "themes-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const rule = (scope, foreground, fontStyle) => ({ scope, settings: { foreground, fontStyle } });
const dark = (...tokenColors) => ({
  colors: { "editor.background": "#101010", "editor.foreground": "#eee" },
  tokenColors,
});
const declared = (css, name) => new RegExp(`--fl-${name}: (.+);`).exec(css)?.[1];

test.each([
  ["the longer scope wins, whatever the order", [rule("keyword.control", "#111"), rule("keyword", "#222")], "#111111"],
  ["the later of two equal rules wins", [rule("keyword", "#111"), rule("keyword", "#222")], "#222222"],
  ["a scope matches by whole parts", [rule("key", "#111")], "#eeeeee"],
  ["a list in a string", [rule("string,  keyword ,", "#111")], "#111111"],
  ["a list in an array", [rule(["string", "comment, keyword"], "#111")], "#111111"],
  ["a descendant selector beats a plain one", [rule("source  keyword", "#111"), rule("keyword", "#222")], "#111111"],
  ["one whose ancestor is absent does not", [rule("text.html keyword", "#111"), rule("keyword", "#222")], "#222222"],
  [
    "a rule with only a style keeps the colour",
    [rule("keyword", "#111"), rule("keyword.control", undefined, "italic")],
    "#111111",
  ],
  ["an outer scope's colour is inherited", [rule("source", "#111")], "#111111"],
  ["alpha is kept", [rule("keyword", "#ABC8")], "#aabbcc88"],
])("%s", (_, rules, colour) => {
  expect(declared(convertTheme(dark(...rules)), "dark-keyword")).toBe(colour);
});

test("font styles are read, and an empty one resets", () => {
  const css = convertTheme(dark(rule("keyword", "#fff", "italic bold"), rule("keyword.operator", undefined, "")));
  expect(["keyword-style", "keyword-weight", "operator-style"].map((name) => declared(css, name))).toEqual([
    "italic",
    "bold",
    "normal",
  ]);
});

test("a file may have comments, trailing commas, a byte-order mark and includes", () => {
  file("base/colours.json", JSON.stringify({ settings: [rule("comment", "#333")] }));
  file(
    "base/base.json",
    JSON.stringify({ ...dark(rule("keyword", "#111"), rule("string", "#222")), include: "./colours.json" }),
  );
  const text =
    '\ufeff// Mine\r\n{ "include": "./base/base.json", /* a */ "tokenColors": [{ "scope": "keyword", "settings": { "foreground": "#444", }, },], }';
  const css = convertTheme(file("mine.json", text));
  expect(["keyword", "string", "comment", "background"].map((name) => declared(css, `dark-${name}`))).toEqual([
    "#444444",
    "#222222",
    "#333333",
    "#101010",
  ]);
  expect(convertTheme(file("wide.json", Buffer.from(text, "utf16le")))).toBe(css);
});

test.each([
  ["light", { tokenColors: [rule("keyword", "#00f"), rule("string", "#a31515"), rule("comment", "#aaa")] }],
  ["light", { colors: { "editor.foreground": "#222" } }],
  ["dark", { tokenColors: [rule("keyword", "#9cf"), rule("string", "#fc9"), rule("comment", "#555")] }],
  ["dark", { type: "dark", tokenColors: [rule("keyword", "#00f")] }],
])("with no background, a theme is %s by its type or else its colours", (side, theme) => {
  expect(declared(convertTheme(theme), "scheme")).toBe(side);
});

test("one theme holds on both sides, and two share them out by their backgrounds", () => {
  const light = { type: "light", tokenColors: [rule("keyword", "#111")] };
  expect(declared(convertTheme(light), "dark-keyword")).toBe("#111111");
  expect(declared(convertTheme(light), "scheme")).toBe("light");
  const pair = convertTheme([dark(rule("keyword", "#999")), light]);
  expect(["light-keyword", "dark-keyword", "scheme"].map((name) => declared(pair, name))).toEqual([
    "#111111",
    "#999999",
    undefined,
  ]);
  expect(() => convertTheme([light, light])).toThrow("both have a light background");
});

test.each([
  ["cut.json", '{\n  "colors": {', /cut\.json:2:14 is not valid JSON: close brace expected/],
  ["empty.json", "", /empty\.json:1:1 is not valid JSON/],
  ["list.json", "[]", /does not hold an object/],
  ["other.json", '{ "name": "a" }', /no valid "tokenColors" or "colors"/],
  ["package.json", '{ "contributes": { "themes": [] } }', /describes an extension/],
  ["old.tmTheme", '<?xml version="1.0"?><plist/>', /is XML/],
  ["loop.json", '{ "include": "./loop.json" }', /loop\.json includes itself/],
  ["lost.json", '{ "include": "./gone.json" }', /gone\.json/],
])("%s is refused with its cause", (name, content, message) => {
  expect(() => convertTheme(file(name, content))).toThrow(message);
});

test("only valid colours reach the CSS, and the rest are named", () => {
  const warnings = [];
  const evil = "#fff;}body{display:none";
  const css = convertTheme(
    {
      name: `*/${evil}`,
      colors: { "editor.foreground": evil, "terminal.ansiRed": evil },
      tokenColors: [rule("keyword", evil, evil), rule("string", 5), null],
    },
    { onWarning: ({ message }) => warnings.push(message) },
  );
  expect(css).not.toContain("display");
  expect(warnings).toHaveLength(3);
  expect(warnings[1]).toContain('the foreground of "keyword"');
});

test("raiseContrast brings any colour on any background to AA, and leaves a readable one alone", () => {
  const hex = (bytes) =>
    fc.uint8Array({ minLength: bytes, maxLength: bytes }).map((array) => `#${Buffer.from(array).toString("hex")}`);
  fc.assert(
    fc.property(hex(3), fc.oneof(hex(3), hex(4)), (background, colour) => {
      const theme = { colors: { "editor.background": background }, tokenColors: [rule("comment", colour)] };
      const raised = declared(convertTheme(theme, { raiseContrast: true }), "dark-comment");
      expect(contrast(over(raised, background), background)).toBeGreaterThanOrEqual(4.5);
      if (contrast(over(colour, background), background) > 4.6)
        expect(over(raised, background)).toBe(over(colour, background));
    }),
  );
});
