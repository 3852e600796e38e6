import { readdirSync, readFileSync } from "node:fs";
import { usePages } from "@fenceline/testing";
import { renderCodeBlock, renderInlineCode } from "fenceline";
import { describe, expect, test } from "vitest";
import { coloursOf, readStyle, SIDES, SOURCE, themeNames } from "../scripts/theme-files.ts";

const open = usePages();
const links = (...names) => names.map((name) => `<link rel="stylesheet" href="/themes/${name}.css">`).join("");
const block = (options = {}) => renderCodeBlock({ language: "js", code: "let a", ...options });

const DEFAULT = { light: "#fcfcfd", dark: "#14171f" };
function expected(name, side, colour = "background") {
  const hex = name === "default" ? DEFAULT[side] : coloursOf(name, side)[`--fl-${side}-${colour}`];
  return `rgb(${hex
    .match(/\w\w/g)
    .map((byte) => Number.parseInt(byte, 16))
    .join(", ")})`;
}

const styles = (page, selector = "pre", property = "backgroundColor") =>
  page.$$eval(selector, (elements, name) => elements.map((element) => getComputedStyle(element)[name]), property);
const prefer = (page, value) => page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);

describe("files", () => {
  test.each(SIDES)("each %s file sets every colour of its side, and nothing else", (side) => {
    const read = (readStyle("palette.css") + readStyle("ansi.css")).match(new RegExp(`--fl-${side}-[\\w-]+`, "g"));
    expect(themeNames.length).toBeGreaterThanOrEqual(6);
    for (const name of themeNames) expect(Object.keys(coloursOf(name, side)).sort()).toEqual([...new Set(read)].sort());
  });

  test("the manual names every public property and every theme", () => {
    const manual = readFileSync(new URL("../../../docs/themes.md", import.meta.url), "utf8");
    const css = readdirSync(SOURCE, { recursive: true })
      .filter((file) => file.endsWith(".css"))
      .map(readStyle)
      .join("");
    const properties = [...css.matchAll(/var\(\s*(--fl-(?!light-|dark-|ansi-bright-)[\w-]+)/g)].map(([, name]) => name);
    expect(properties.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
    for (const name of themeNames) expect(manual).toContain(`| \`${name}\` |`);
  });
});

describe("light and dark", () => {
  test("a block follows the reader's preference, unless the nearest switch says otherwise", async () => {
    const switches = (side) => [`class="${side}"`, `data-theme="${side}"`, `data-bs-theme="${side}"`];
    const switched = (side, other) =>
      switches(side)
        .map((attribute) => `<div class="${other}"><div ${attribute}>${block()}</div></div>`)
        .join("");
    const page = await open(block() + switched("light", "dark") + switched("dark", "light"));
    for (const preferred of SIDES) {
      await prefer(page, preferred);
      const sides = [preferred, "light", "light", "light", "dark", "dark", "dark"];
      expect(await styles(page)).toEqual(sides.map((side) => expected("default", side)));
    }
  });

  test("a switch on the root reaches blocks and inline code", async () => {
    const inline = renderInlineCode({ language: "js", code: "a" });
    const page = await open(links("moss") + block() + inline, { html: 'data-theme="dark"' });
    expect(await styles(page, "pre, .fl-inline")).toEqual([expected("moss", "dark"), expected("moss", "dark")]);
  });

  test("one block can force its scheme, and its frame goes along", async () => {
    const page = await open(SIDES.map((side) => block({ class: `fl-${side}`, title: side })).join(""));
    for (const preferred of SIDES) {
      await prefer(page, preferred);
      expect(await styles(page)).toEqual(SIDES.map((side) => expected("default", side)));
      expect(await styles(page, ".fl-title", "color")).toEqual(await styles(page, "pre", "color"));
    }
  });
});

describe("for the page", () => {
  test.each(themeNames)("%s.css gives both sides", async (name) => {
    const page = await open(links(name) + block());
    for (const side of SIDES) {
      await prefer(page, side);
      expect(await styles(page)).toEqual([expected(name, side)]);
      expect(await styles(page, ".keyword", "color")).toEqual([expected(name, side, "keyword")]);
    }
  });

  test("any light side pairs with any dark one, and all.css changes neither", async () => {
    const both = block({ class: "fl-light" }) + block({ class: "fl-dark" });
    const pair = [expected("parchment", "light"), expected("fjord", "dark")];
    expect(await styles(await open(links("parchment-light", "fjord-dark", "all") + both))).toEqual(pair);
    expect(await styles(await open(links("all", "fjord-dark") + both))).toEqual([
      expected("default", "light"),
      pair[1],
    ]);
  });

  test("the page's own properties win, though they are loaded first", async () => {
    const page = await open(links("moss") + block(), { css: "html { --fl-light-keyword: rgb(1, 2, 3) }" });
    expect(await styles(page, ".keyword", "color")).toEqual(["rgb(1, 2, 3)"]);
  });

  test("a theme works within a shadow root", async () => {
    const shadow = `<link rel="stylesheet" href="/style.css">${links("ember")}${block()}`;
    const page = await open(`<div><template shadowrootmode="open">${shadow}</template></div>`, { styled: false });
    expect(await styles(page, "div >>> pre")).toEqual([expected("ember", "light")]);
  });
});

describe("by class", () => {
  test("each theme applies to one block, over the page's theme", async () => {
    const names = ["default", ...themeNames];
    const page = await open(links("all", "moss") + names.map((name) => block({ class: `fl-theme-${name}` })).join(""));
    for (const side of SIDES) {
      await prefer(page, side);
      expect(await styles(page)).toEqual(names.map((name) => expected(name, side)));
    }
  });

  test("the nearest class wins, and a side's class wins over a pair's", async () => {
    const inner =
      block() + block({ class: "fl-theme-ember-dark" }) + block({ class: "fl-theme-orchid fl-theme-beacon-light" });
    const page = await open(`${links("all", "graphite")}${block()}<div class="fl-theme-fjord">${inner}</div>`, {
      html: 'class="fl-theme-moss"',
    });
    expect(await styles(page)).toEqual(["moss", "fjord", "fjord", "beacon"].map((name) => expected(name, "light")));
    await prefer(page, "dark");
    expect(await styles(page)).toEqual(["moss", "fjord", "ember", "orchid"].map((name) => expected(name, "dark")));
  });

  test("a row of tabs follows the block that is shown, and no other group's", async () => {
    const looks = ["fl-theme-moss", "", "fl-theme-ember fl-dark", "fl-theme-fjord", "fl-theme-orchid fl-dark"];
    const group = (name, classes) =>
      classes.map((look, index) => block({ group: name, title: `t${index}`, class: look })).join("");
    const page = await open(links("all") + group("a", looks) + group("b", ["fl-theme-beacon fl-dark", ""]), {
      script: 'import "/client/auto.js"',
    });
    for (const tab of (await page.$$(".fl-tabs button")).slice(0, looks.length)) {
      await tab.click();
      const shown = await styles(page, "figure:not([hidden]) > pre", "color");
      expect(await styles(page, ".fl-tabs", "color")).toEqual(shown);
      expect(await styles(page, "figure:not([hidden]) > .fl-title", "color")).toEqual(shown);
    }
    expect((await styles(page, ".fl-tabs", "color"))[0]).toBe(expected("orchid", "dark", "foreground"));
  });
});
