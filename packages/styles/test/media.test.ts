// Other media and other readers.
import { usePages } from "@fenceline/testing";
import { expect, test } from "vitest";
import { measureContrast } from "./contrast-measure.ts";
import { fence } from "./look.ts";
import { boxes, heights } from "./measure.ts";

const open = usePages();
const style = (page, selector, name, pseudo) =>
  page.$eval(selector, (element, name, pseudo) => getComputedStyle(element, pseudo)[name], name, pseudo);

test("in print, lines wrap, folds open and buttons go", async () => {
  const page = await open(fence("text collapse={2}", `${"word ".repeat(80)}\nb`), {
    script: 'import "/client/auto.js"',
  });
  await page.emulateMediaType("print");
  const [long, folded] = await heights(page);
  expect([long > 44, folded, (await boxes(page, ".fl-copy"))[0].width]).toEqual([true, 22, 0]);
});

test("in forced colours, marks stay visible", async () => {
  const page = await open(fence('js {1} "b"', "a\nb"));
  await (await page.createCDPSession()).send("Emulation.setEmulatedMedia", {
    features: [{ name: "forced-colors", value: "active" }],
  });
  expect([await style(page, ".highlighted", "outlineStyle"), await style(page, "mark", "outlineStyle")]).toEqual([
    "solid",
    "solid",
  ]);
});

test.each(["light", "dark"])("in %s forced colours, marked text can be read", async (value) => {
  const page = await open(fence('js "total" ins="sum" "c d"', "total(sum) // c d"));
  await (await page.createCDPSession()).send("Emulation.setEmulatedMedia", {
    features: [
      { name: "forced-colors", value: "active" },
      { name: "prefers-color-scheme", value },
    ],
  });
  const marked = (await page.evaluate(measureContrast)).filter(({ marks }) => marks);
  expect(marked.length).toBeGreaterThan(1);
  expect(marked.filter(({ ratio }) => ratio < 7)).toEqual([]);
});

test("what `unstyled` writes takes no room under the stylesheet", async () => {
  const [plain, written] = ["", "unstyled"].map((flag) => fence(`js del={1} ins={"A":2} info={"B":1} ${flag}`, "a\nb"));
  expect(written).not.toBe(plain);
  const [first, second] = await boxes(await open(plain + written), "pre");
  expect(second.height).toBe(first.height);
});

test("a phone keeps one font size", async () => {
  const page = await open(fence("text", `${"word ".repeat(200)}\nb`), { width: 360, touch: true });
  expect([await heights(page), await style(page, "pre", "textSizeAdjust")]).toEqual([[22, 22], "100%"]);
});

test("a wide block scrolls by keyboard, and focus clears dimmed lines", async () => {
  const page = await open(fence("text focus={1}", `a\n${"word ".repeat(200)}`), { css: "body{margin-top:99px}" });
  expect(await style(page, ".fl-line:last-child", "filter")).not.toBe("none");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await page.waitForFunction(
    () =>
      document.querySelector("pre").scrollLeft > 0 &&
      getComputedStyle(document.querySelector(".fl-line:last-child")).filter === "none",
  );
});

test("a screen reader hears changes and notes, but no numbers or prompts", async () => {
  const page = await open(
    fence('bash prompt showLineNumbers=77 ins={1} del={2} error={"Bad":3}', "one\ntwo\nthree") +
      fence("diff-js", "+four"),
  );
  const { nodes } = await (await page.createCDPSession()).send("Accessibility.getFullAXTree");
  const spoken = nodes
    .filter((node) => !node.ignored && node.role.value === "StaticText")
    .map((node) => node.name.value)
    .join("|");
  expect(spoken.match(/Added/g)).toHaveLength(2);
  expect(spoken).toMatch(/Removed/);
  expect(spoken).toMatch(/Error: Bad/);
  expect(spoken).not.toMatch(/77|root/);
});

test("a description shows without JavaScript", async () => {
  const page = await open(fence('js describe={"a":"First"}', "a"));
  await page.focus("[data-description]");
  expect(await style(page, "[data-description]", "content", "::after")).toBe('"First"');
});
