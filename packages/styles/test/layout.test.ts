import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { fence } from "./look.ts";
import { boxes, characterBoxes, heights, paintAt } from "./measure.ts";

describe.each(["chrome", "firefox", "webkit"])("in %s", (browser) => {
  const open = usePages(browser);

  test("every line is one row, blank ones too, with or without the stylesheet", async () => {
    const html = fence("js lineNumbers", "\na\n\nb\n\n");
    expect(await heights(await open(html))).toEqual([22, 22, 22, 22, 22]);
    const bare = await characterBoxes(await open(fence("js lineNumbers", "a\nb\n\nc"), { styled: false }), "code");
    expect(bare[1].top - bare[0].top).toBeLessThan(20);
    expect(bare[2].top - bare[1].top).toBeCloseTo(2 * (bare[1].top - bare[0].top), 0);
  });

  test.each(["    ", "\t\t"])(
    "a wrapped line indented by %j keeps its indent, number, highlight and guides",
    async (indent) => {
      const page = await open(
        fence("text lineNumbers wrap guideIndents tabSize=2 {2}", `a\n${indent}${"word ".repeat(40)}\nb`),
        { width: 320 },
      );
      const [, line] = await boxes(page, ".fl-line");
      const characters = await characterBoxes(page, "code");
      const rowStarts = characters.slice(1, -1).filter(({ top }, index) => top > characters[index].top + 5);
      expect(rowStarts.length).toBeGreaterThan(5);
      for (const { left } of rowStarts) expect(left).toBeCloseTo(rowStarts[0].left, 0);
      expect(rowStarts[0].left - characters[0].left).toBeGreaterThan(30);
      expect(await page.$eval("pre", (pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
      expect(await page.$eval(".highlighted", (element) => getComputedStyle(element, "::after").top)).toBe("0px");

      const guide = Math.round(line.left + characters[0].left);
      const [top, bottom, plain, ...around] = await paintAt(page, [
        [line.right - 4, line.top + 2],
        [line.right - 4, line.bottom - 2],
        [line.right - 4, line.bottom + 4],
        ...[-1, 0, 1].map((dx) => [guide + dx, line.bottom - 2]),
      ]);
      expect(top).toBe(bottom);
      expect(top).not.toBe(plain);
      expect(around.some((colour) => colour !== top)).toBe(true);
    },
  );

  test("scrolled sideways, backgrounds span the width, and the gutter and the button stay", async () => {
    const page = await open(fence("text lineNumbers {1}", `a\n${"█".repeat(200)}`), {
      width: 400,
      script: 'import "/client/auto.js"',
    });
    const [first, second] = await boxes(page, ".fl-line");
    const gutter = Array.from({ length: 36 }, (_, x) => [first.left + x, second.top + 11]);
    const [before, button] = [await paintAt(page, gutter), await boxes(page, ".fl-copy")];
    await page.$eval("pre", (pre) => pre.scrollTo(1000, 0));
    expect(await paintAt(page, gutter)).toEqual(before);
    expect(await boxes(page, ".fl-copy")).toEqual(button);
    const [tinted, plain] = await paintAt(page, [
      [200, first.top + 2],
      [200, first.top - 4],
    ]);
    expect(tinted).not.toBe(plain);
  });

  test("every guide is painted, and they begin where the code does", async () => {
    const page = await open(fence("bash prompt guideIndents tabSize=2", `a \\\n${" ".repeat(24)}b`));
    const [line] = (await boxes(page, ".fl-line")).slice(1);
    const row = await paintAt(
      page,
      Array.from({ length: 500 }, (_, x) => [line.left + x, line.top + 1]),
    );
    // Firefox dithers gradients, so a pixel may differ a little from the background.
    const inked = row.map((colour) => Number.parseInt(row[0], 10) - Number.parseInt(colour, 10) > 8);
    const starts = inked.flatMap((isGuide, x) => (isGuide && !inked[x - 1] ? x : []));
    expect(starts).toHaveLength(12);
    expect(Math.abs(starts[0] - (await characterBoxes(page, "code"))[0].left)).toBeLessThan(1.5);
  });

  test("the gutter fits its numbers", async () => {
    const page = await open(fence("text showLineNumbers=9998", "a\nb\nc"));
    const [a, , c] = await characterBoxes(page, "code");
    const [x, y] = await characterBoxes(await open(fence("text", "xy")), "code");
    expect(a.left).toBe(c.left);
    expect(a.left).toBeGreaterThan(7 * (y.left - x.left));
  });

  test("invisibles, marks and guides move no column", async () => {
    const code = '\ts = "a\tb c\u00a0\u200b" // d e\n  f';
    const plain = await characterBoxes(await open(fence("js", code)), "code");
    const shown = await characterBoxes(await open(fence('js showInvisibles guideIndents "b c"', code)), "code");
    shown.forEach(({ left, top }, index) => {
      expect(Math.abs(left - plain[index].left) + Math.abs(top - plain[index].top)).toBeLessThan(0.5);
    });
  });

  test.each([true, false])("a bidirectional override reorders nothing (stylesheet: %s)", async (styled) => {
    const found = await characterBoxes(await open(fence("js", "a /*\u202e bc \u2067 de */ f"), { styled }), "code");
    const lefts = found.filter(({ char }) => /[a-z]/.test(char)).map(({ left }) => left);
    expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  });

  test("the page's own rules and direction change nothing", async () => {
    const html = fence("toml lineNumbers", "[table]\nport = 80") + fence("html", "<b>x</b>");
    const css =
      ".table{display:table;width:100%}.tag:not(body),.number{display:inline-flex;padding:1em;background:red;color:blue;font-size:2em}code{padding:4px;background:pink}pre{padding:3em}";
    const look = async (options) => (await open(html, options)).screenshot({ encoding: "base64" });
    // On a busy machine, WebKit's picture is sometimes of a page that is half painted.
    const looksUsual = (options) =>
      expect.poll(async () => (await look({})) === (await look(options)), { timeout: 25_000 }).toBe(true);
    await looksUsual({ css });
    await looksUsual({ html: 'dir="rtl"' });
  });

  test("folds open, and a link finds its line, without JavaScript", async () => {
    const html = fence("js id=a collapse={2-3}", "a\nb\nc\nd");
    const page = await open(html);
    expect(await heights(page)).toEqual([22, 0, 0, 22]);
    await page.click(".fl-fold-switch");
    expect(await heights(page)).toEqual([22, 22, 22, 22]);
    const linked = await open(html, { hash: "#a-L3" });
    expect(await heights(linked)).toEqual([22, 22, 22, 22]);
    expect(
      await linked.$$eval(".fl-line", (lines) =>
        lines.map((line) => getComputedStyle(line).backgroundImage !== "none"),
      ),
    ).toEqual([false, false, true, false]);
  });

  test("a long note wraps within the visible width", async () => {
    const page = await open(fence(`js info={"${"word ".repeat(60)}":1}`, "a"), { width: 360 });
    expect(await page.$eval("pre", (pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
    expect((await boxes(page, ".fl-note"))[0].height).toBeGreaterThan(100);
  });
});
