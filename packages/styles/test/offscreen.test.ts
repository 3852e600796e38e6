import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { fence } from "./look.ts";

const CODE = "if (a) {\n\tb(1,\t2);\n\n}\nlast();";
const GAP = '<p class="gap"></p>';
const CSS = ".gap { height: 4000px } .shrunk { float: left; clear: left }";
const CLIENT = { css: CSS, script: 'import "/client/auto.js"' };
const poll = (read) => expect.poll(read, { timeout: 20_000 });

const frames = (page) =>
  page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done())))");
const skipped = (page) =>
  page.$$eval("code > .fl-line:first-child", (all) =>
    all.map((line) => !line.checkVisibility({ contentVisibilityAuto: true })),
  );
const sizes = (page) =>
  page.$$eval("pre", (all) => all.flatMap((pre) => [pre.offsetWidth, pre.offsetHeight, pre.scrollWidth]));
const topOf = (page, selector) => page.$eval(selector, (element) => Math.round(element.getBoundingClientRect().top));

const SKIPPABLE = [
  fence("js", CODE),
  fence("js", `${"wide ".repeat(30)}\n${CODE}`),
  fence("js buttons=copy,wrap,download", `a very long first line\n${CODE}`),
  fence("js buttons=false showLanguage", `a very long first line\n${CODE}`),
  fence("js title=a lineNumbers tabSize=8 {2} hide={1}", `${CODE}\n`.repeat(30)),
  fence("js ins={2} guideIndents", `${CODE} // a longer line\n// 日本`),
  fence("bash prompt", "ls\nls --all --long --reverse \\\n  -x\npwd"),
  fence("diff", "-a\n+a line that was added\n c\n d"),
];
const UNCERTAIN = [
  fence("js wrap", `${CODE} ${"wide ".repeat(30)}`),
  fence('js info={"Note":2}', CODE),
  fence("js showInvisibles", CODE),
  fence("js collapse={2-3}", CODE),
  fence("js", `${CODE} // 日本語のコメント`),
];

describe.each(["chrome", "firefox", "webkit"])("in %s", (browser) => {
  const open = usePages(browser);

  test.each(["", ":root { --fl-font-size: 15px; --fl-line-height: 1.37; --fl-padding-inline: 5px }"])(
    "code off the screen takes the room that it has on it %s",
    async (css) => {
      const blocks = [...SKIPPABLE, ...UNCERTAIN].map(
        (block) => `${block}<div class="shrunk">${block}</div><br clear="all">`,
      );
      const page = await open(GAP + blocks.join(""), { css: CSS + css });
      await frames(page);
      const before = await sizes(page);
      const canSkip = await page.evaluate('CSS.supports("width", "calc(attr(a type(<number>)) * 1px)")');
      expect(canSkip || browser !== "chrome").toBe(true);
      expect(await skipped(page)).toEqual(
        blocks.flatMap((_, index) => Array(2).fill(canSkip && index < SKIPPABLE.length)),
      );
      await page.$eval("html", (html) => html.style.setProperty("--fl-offscreen", "visible"));
      expect(await skipped(page)).not.toContain(true);
      const after = await sizes(page);
      // Widths are rounded for each token, and heights must be exact.
      expect(
        before.map((size, index) => (index % 3 !== 1 && Math.abs(size - after[index]) <= 1 ? after[index] : size)),
      ).toEqual(after);
    },
  );

  test("an anchor and a link to lines land where they should", async () => {
    const body = `${SKIPPABLE.join("").repeat(3)}<h2 id="end">End</h2>${GAP}${fence("js id=a", CODE)}${GAP}`;
    const page = await open(body, { ...CLIENT, hash: "#end" });
    await poll(async () => Math.abs(await topOf(page, "#end"))).toBe(0);
    await page.evaluate('location.hash = "#a-L2-L3"');
    await poll(() => topOf(page, ".fl-target")).toBe(80);
    await frames(page);
    expect([await topOf(page, ".fl-target"), (await skipped(page)).at(-1)]).toEqual([80, false]);
  });

  test("a search and a selection find skipped text", async () => {
    const page = await open(GAP + fence("js", `${CODE}\nneedle(1)`), { css: CSS });
    await frames(page);
    expect(await page.evaluate('find("needle(1)")')).toBe(true);
    await page.evaluate("getSelection().selectAllChildren(document.body)");
    await poll(() => page.evaluate("String(getSelection())")).toContain("last();");
  });

  test("a description reaches out of the code with no script, and the button follows a tall block", async () => {
    const described = fence('js describe={"last":"Some text"}', CODE);
    const page = await open(GAP + described, { css: CSS });
    await page.hover("[data-description]");
    await poll(() => page.$eval("code", (code) => getComputedStyle(code).contentVisibility)).toBe("visible");

    const live = await open(GAP + fence("js", `${CODE}\n`.repeat(40)) + GAP, CLIENT);
    await live.evaluate("scrollTo(0, 5500)");
    await poll(async () => Math.abs(await topOf(live, ".fl-copy"))).toBeLessThan(20);
  });
});

describe("in Chromium", () => {
  const open = usePages();

  test("a link to a text scrolls to it, and print skips nothing", async () => {
    const body = GAP + fence("js", `${CODE}\nneedle(1)`) + GAP + fence("js", CODE);
    const page = await open(body, { css: CSS, hash: "#:~:text=needle" });
    await poll(() => skipped(page)).toEqual([false, true]);
    await page.emulateMediaType("print");
    await poll(() => skipped(page)).toEqual([false, false]);
  });

  test("pairs and descriptions work in a block that was skipped", async () => {
    const page = await open(GAP + fence('js describe={"last":"Some text"}', CODE), CLIENT);
    await page.hover("[data-description]");
    await page.waitForSelector(".fl-tooltip", { visible: true });
    await page.hover(".punctuation");
    await poll(() => page.$$eval(".active-bracket", (all) => all.length)).toBe(2);
  });
});
