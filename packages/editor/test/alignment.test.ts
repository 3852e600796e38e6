import { readFileSync } from "node:fs";
import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { boxOf, clickOn, openWithApi, press, start } from "./page.ts";

const LONG = `const s = "${"x".repeat(300)}"; ${"f(a, 1); ".repeat(120)}`;
const PROSE = `\t// ${"some words, and-hyphens ".repeat(9)}`;
const CODE = `${PROSE}\n\n\tif (a)\t{ FIRST }\n${"let 日本 = 1;\n".repeat(40)}${LONG}SECOND\n${PROSE}\nTHIRD`;
const SOURCE = readFileSync(new URL("../../../fixtures/samples/cart.ts", import.meta.url), "utf8") + PROSE + LONG;
const FIXED = "pre { height: 200px }";

describe.each(["chrome", "firefox"])("in %s", (browser) => {
  const open = usePages(browser);

  test.each([
    ["long lines, scrolled both ways", { lineNumbers: true, tabSize: 4 }, FIXED],
    ["wrapping", { lineNumbers: true, wordWrap: true }, FIXED],
    ["letters whose width is no whole pixel", {}, "pre { --fl-font-size: 13.3px; text-rendering: geometricPrecision }"],
    [
      "a page that styles everything",
      { wordWrap: true },
      "* { font-family: serif !important; line-height: 2; letter-spacing: 1px } textarea { padding: 9px; min-height: 99em; max-width: 50%; font-size: 20px }",
    ],
  ])("the caret is on the character that is clicked: %s", async (_name, options, css) => {
    const page = await openWithApi(open, "", { css, width: 420 });
    await start(page, CODE, options);
    for (const word of ["FIRST", "SECOND", "THIRD"]) {
      await page.evaluate((offset) => [offset, offset + 2].map((at) => editor.setSelection(at)), CODE.indexOf(word));
      await clickOn(page, word);
      expect(await page.evaluate("editor.getSelection().start")).toBe(CODE.indexOf(word));
    }
  });

  test("the lines wrap as the textarea does, at any width", async () => {
    const page = await openWithApi(open, "", { css: "pre { --fl-font-size: 13.3px }" });
    await start(page, "", { wordWrap: true, lineNumbers: true });
    const different = await page.evaluate((value) => {
      editor.value = value;
      editor.textarea.style.height = "0";
      const widths = Array.from({ length: 60 }, (_, step) => 240 + step * 3.1);
      return widths.filter((width) => {
        editor.container.style.width = `${width}px`;
        return Math.abs(editor.textarea.scrollHeight - editor.textarea.parentNode.offsetHeight) > 4;
      });
    }, SOURCE);
    expect(different).toEqual([]);
  });

  test("the block scrolls to the caret, clear of the gutter, and the textarea never does", async () => {
    const page = await openWithApi(open, "", { css: FIXED, width: 420 });
    const expectInSight = async (text) => {
      await page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
      const { x, y } = await boxOf(page, text);
      expect({ text, x: x > 45 && x < 412, y: y > 8 && y < 215 }).toEqual({ text, x: true, y: true });
      expect(await page.evaluate("editor.textarea.scrollLeft + editor.textarea.scrollTop")).toBe(0);
    };
    await start(page, `${"a\n".repeat(30)}Q${"x".repeat(200)}|`, { lineNumbers: true });
    await page.keyboard.type("yyyZ");
    await expectInSight("Z");
    await press(page, "Home");
    await expectInSight("Q");
    await press(page, "End", "Enter", "Enter", "W");
    await expectInSight("W");
  });
});
