import { usePages } from "@fenceline/testing";
import { expect, test } from "vitest";
import { AUTO, fence, hover, pointAt, texts, withClient } from "./page.ts";

const open = usePages();
const describing = (callback, options = "{}") =>
  withClient(`forEachCodeBlock(document, (block) => addHoverDescriptions(block, ${callback}, ${options}))`);
const tooltip = (page) => texts(page, ".fl-tooltip[role=tooltip]");
const box = (page, selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());

test("the callback gets types, the language at the token, text and element; strings stay text", async () => {
  const page = await open(
    fence("html", "<style>a{color:red}</style>&amp;"),
    describing("(types, language, text, element) => [`<u>${types} ${language} ${text} ${element.tagName}`]"),
  );
  await hover(page, "color");
  expect(await tooltip(page)).toEqual(["<u>property css color SPAN"]);
  await hover(page, "&amp;");
  expect(await tooltip(page)).toEqual(["<u>entity,named-entity html &amp; SPAN"]);
});

test("it can be hovered, closes on Escape, and closes when the pointer goes", async () => {
  const page = await open(
    fence("js", "let a = 1"),
    describing('([type]) => type === "keyword" ? ["Declares"] : undefined'),
  );
  await hover(page, "let");
  await page.hover(".fl-tooltip");
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(await tooltip(page)).toEqual(["Declares"]);
  await page.keyboard.press("Escape");
  expect(await tooltip(page)).toEqual([]);
  await hover(page, "let");
  await hover(page, "1");
  await expect.poll(() => tooltip(page)).toEqual([]);
});

test.each([
  ["{ above: true }", 0, "below"],
  ["{ above: true }", 300, "above"],
  ["{}", 300, "below"],
  ["{}", 540, "above"],
])("with %s at %d px it goes %s, within the viewport", async (options, top, side) => {
  const page = await open(fence("js", `${" ".repeat(30)}let`), {
    ...describing('() => ["word ".repeat(30)]', options),
    width: 360,
    css: `body{padding-top:${top}px}`,
  });
  await hover(page, "let");
  const [tip, token] = [await box(page, ".fl-tooltip"), await box(page, ".keyword")];
  expect(tip.top >= token.bottom ? "below" : tip.bottom <= token.top && "above").toBe(side);
  expect([tip.left >= 0, tip.top >= 0, tip.right <= 360, tip.bottom <= 600]).toEqual([true, true, true, true]);
  expect(
    await page.evaluate(
      (x, y) => document.elementFromPoint(x, y).className,
      tip.left + 9,
      side === "below" ? tip.bottom - 9 : tip.top + 9,
    ),
  ).toBe("fl-tooltip");
});

test("maxWidth and maxHeight are arguments to min()", async () => {
  const page = await open(
    fence("js", "let"),
    describing('() => ["word ".repeat(99)]', '{ maxWidth: "500px, 25vw", maxHeight: "50px" }'),
  );
  await hover(page, "let");
  expect(await box(page, ".fl-tooltip")).toMatchObject({ width: 200, height: 50 });
});

test("a description from the build is reached by keyboard, and tied to its text", async () => {
  const page = await open(fence("js", "let a", { describe: () => "Declares" }), withClient("hydrate({ copy: false })"));
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  expect(
    await page.evaluate(
      () => document.getElementById(document.activeElement.getAttribute("aria-describedby")).textContent,
    ),
  ).toBe("Declares");
  expect(await texts(page, "code")).toEqual(["let a"]);
});

test("and by touch", async () => {
  const page = await open(fence('js describe={"first":"One"}', "first"), { ...AUTO, touch: true });
  await page.touchscreen.tap(...(await pointAt(page, "first")));
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(await tooltip(page)).toEqual(["One"]);
  await page.touchscreen.tap(300, 400);
  await expect.poll(() => tooltip(page)).toEqual([]);
});
