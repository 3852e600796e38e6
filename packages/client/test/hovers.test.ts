// Descriptions that a plugin has stored, and the place of tooltips.
import { usePages } from "@fenceline/testing";
import { createRenderer } from "fenceline";
import { expect, test } from "vitest";
import { AUTO, fence, hover, pointAt } from "./page.ts";

const open = usePages();
const words = {
  name: "words",
  markLines(block) {
    for (const line of block.lines)
      for (const { 0: word, index } of line.text.matchAll(/\w+/g))
        block.describe(line, index, index + word.length, [{ code: `let ${word}` }]);
  },
};
const { renderCodeBlock } = createRenderer({ plugins: [words] });
const described = (code, more) => renderCodeBlock({ language: "js", code, ...more });
const shown = (page) =>
  page.$$eval(".fl-tooltip, .fl-hovers > *", (all) =>
    all.filter((each) => each.checkVisibility()).map((each) => each.textContent),
  );

test("a block's hovers are one tab stop, and arrows lead to the rest, past folds", async () => {
  const page = await open(`${described("a + b\nc\nd + e", { collapse: "2" })}<a href=#>after</a>`, AUTO);
  await page.focus("[data-hover][tabindex]");
  const seen = [await shown(page)];
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowUp", "Escape", "ArrowLeft"]) {
    await page.keyboard.press(key);
    seen.push(await shown(page));
  }
  expect(seen.map(String)).toEqual(["let a", "let b", "let d", "let e", "let b", "", "let a"]);
  expect(await page.$$eval('code [tabindex="0"]', (all) => all.length)).toBe(1);
});

test("with no script, CSS shows the right one in colour, beside its word", async () => {
  const page = await open(described(Array.from({ length: 24 }, (_, index) => `w${index}`).join(" ")));
  expect(await shown(page)).toEqual([]);
  await hover(page, "w12");
  expect(await shown(page)).toEqual(["let w12"]);
  const [gap, isColoured] = await page.$eval('[data-key="12"]', (tip) => [
    tip.getBoundingClientRect().top - document.querySelector('[data-hover="12"]').getBoundingClientRect().bottom,
    getComputedStyle(tip.querySelector(".keyword")).color !== getComputedStyle(tip).color,
  ]);
  expect([gap > 0 && gap < 10, isColoured]).toEqual([true, true]);
});

test.each([
  ["the page", () => scrollTo(0, 300)],
  ["the block", () => document.querySelector("pre").scrollTo(300, 0)],
])("a tapped tooltip closes when %s scrolls its word away", async (_, scroll) => {
  const page = await open(described(`first${" ".repeat(200)};`), {
    ...AUTO,
    touch: true,
    width: 360,
    css: "body{height:2000px}",
  });
  await page.touchscreen.tap(...(await pointAt(page, "first")));
  await expect.poll(() => shown(page)).toEqual(["let first"]);
  await page.evaluate(scroll);
  await expect.poll(() => shown(page)).toEqual([]);
});

test.each([
  ["a stored hover", described("first", { controls: true }), "let first"],
  ["a description", fence('js controls describe={"first":"One"}', "first"), "One"],
])("with controls, %s adds no element to the block, and has the block's look", async (_, html, text) => {
  const page = await open(html, { ...AUTO, html: 'class="dark"' });
  const count = () => page.$$eval("pre *", (all) => all.length);
  const before = await count();
  await hover(page, "first");
  expect([await shown(page), await count()]).toEqual([[text], before]);
  const colour = (selector) => page.$eval(selector, (element) => getComputedStyle(element).color);
  expect(await colour(".fl-tooltip")).toBe(await colour("pre"));
  await page.mouse.move(400, 500);
  await expect.poll(() => shown(page)).toEqual([]);
});
