import { usePages } from "@fenceline/testing";
import { parseFence, renderCodeBlock } from "fenceline";
import { describe, expect, test } from "vitest";

const fence = (info, code) => renderCodeBlock({ ...parseFence(info), code });
const boxes = (page, selector) =>
  page.$$eval(selector, (all) => all.map((element) => element.getBoundingClientRect().toJSON()));
const heights = async (page) => (await boxes(page, ".fl-line")).map(({ height }) => Math.round(height));

/** The box of each character of the code. */
const characterBoxes = (page, selector) =>
  page.$eval(selector, (code) => {
    const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    const origin = code.getBoundingClientRect();
    const found = [];
    while (walker.nextNode()) {
      [...walker.currentNode.data].forEach((char, index) => {
        const range = new Range();
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + 1);
        // In WebKit, a character that begins a row also has an empty box at the end of the row before.
        const { left, top } = [...range.getClientRects()].at(-1) ?? {};
        if (char.trim()) found.push({ char, left: left - origin.left, top: top - origin.top });
      });
    }
    return found;
  });

/** The colours painted at some points of the page. */
async function paintAt(page, points) {
  const bytes = await page.screenshot({ encoding: "base64" });
  return page.evaluate(
    async (bytes, points) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (char) => char.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return points.map(([x, y]) => context.getImageData(x, y, 1, 1).data.join());
    },
    bytes,
    points,
  );
}

/** What selecting a block by hand and pasting it gives. */
async function copyByHand(page) {
  await page.$eval("code", (code) => getSelection().selectAllChildren(code));
  await page.keyboard.down("Control");
  await page.keyboard.press("c");
  await page.focus("textarea");
  await page.keyboard.press("v");
  await page.keyboard.up("Control");
  return page.$eval("textarea", (field) => field.value);
}

describe.each(["chrome", "firefox", "webkit"])("in %s", (browser) => {
  const open = usePages(browser);

  test.each([
    ["js lineNumbers guideIndents", "if (a) {\n\n\tb()\n\n\n}", undefined],
    ['js lineNumbers wrap showInvisibles ins={"New":1} error={"Bad":2}', "a b\n  c\nd", undefined],
    ["bash prompt lineNumbers", "ls \\\n -a\npwd", undefined],
    ["console", "$ ls\n$ pwd", "ls\npwd"],
    ["diff", "-a\n+b", undefined],
  ])("selecting [%s] gives the code alone", async (info, code, expected) => {
    expect(await copyByHand(await open(`${fence(info, code)}<textarea></textarea>`))).toBe(expected ?? code);
  });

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
    const usual = await look({});
    expect((await look({ css })) === usual).toBe(true);
    expect((await look({ html: 'dir="rtl"' })) === usual).toBe(true);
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

describe("other media and other readers", () => {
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
});
