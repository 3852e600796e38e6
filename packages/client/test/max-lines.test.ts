import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { AUTO, box, copies, fence, LATE, visible } from "./page.ts";

const numbered = (count) => Array.from({ length: count }, (_, index) => `line ${index + 1}`);
const block = (info, count = 12) => fence(`text id=a maxLines=3 ${info}`, numbered(count).join("\n"));
const shown = (page) => visible(page, ".fl-line");
const poll = (read) => expect.poll(read, { timeout: 20_000 });

describe.each(["chrome", "firefox", "webkit"])("in %s", (browser) => {
  const open = usePages(browser);

  test("the keyboard shows all lines with no script, and the client moves nothing", async () => {
    const page = await open(block("collapse={6-9}"), LATE);
    expect(await shown(page)).toEqual(numbered(3));
    expect(await page.$eval("pre", (pre) => pre.scrollHeight - pre.clientHeight)).toBe(0);
    for (const key of ["Tab", "Tab", " "]) await page.keyboard.press(key);
    expect(await shown(page)).toEqual(numbered(12).toSpliced(5, 4));
    await page.keyboard.press(" ");
    const before = await box(page, "pre");
    await page.evaluate("start()");
    expect([await shown(page), await box(page, "pre")]).toEqual([numbered(3), before]);
  });

  test.each([{}, AUTO])("a link to a line opens both folds around it: %o", async (options) => {
    const page = await open(block("collapse={6-9}"), { ...options, hash: "#a-L7" });
    await poll(() => shown(page)).toEqual(numbered(12));
  });

  test.skipIf(browser === "webkit")("a tap opens it, and closing a tall block keeps it in view", async () => {
    const page = await open(block("", 200), {
      ...AUTO,
      touch: true,
      width: 375,
      css: "body { padding-bottom: 9000px }",
    });
    await page.tap(".fl-fold-switch");
    await poll(() => shown(page)).toHaveLength(200);
    await page.tap(".fl-fold-switch");
    await poll(() => shown(page)).toHaveLength(3);
    expect((await box(page, ".fl-fold-switch")).top).toBeGreaterThanOrEqual(-1);
  });
});

describe("in Chromium", () => {
  const open = usePages();

  test("the browser's search reveals the rest", async () => {
    const page = await open(block("collapse={6-9}"), { ...AUTO, hash: "#:~:text=line%207" });
    await poll(() => shown(page)).toEqual(numbered(12));
  });

  test("Copy and print have every line", async () => {
    const page = await open(block("collapse={6-9}"), AUTO);
    expect(await copies(page)).toEqual([numbered(12).join("\n")]);
    await page.emulateMediaType("print");
    expect([await shown(page), await visible(page, "label")]).toEqual([numbered(12), []]);
  });
});
