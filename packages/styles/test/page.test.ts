// A block among the things of a real page.
import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { fence } from "./look.ts";
import { boxes, characterBoxes } from "./measure.ts";

const LONG = "word ".repeat(30);

/** What copying the selection and pasting it gives. */
async function paste(page) {
  await page.keyboard.down("Control");
  await page.keyboard.press("c");
  await page.focus("textarea");
  await page.keyboard.press("v");
  await page.keyboard.up("Control");
  await page.waitForFunction(() => document.querySelector("textarea").value);
  return page.$eval("textarea", (field) => field.value);
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
  await page.mouse.move(...to);
  await page.mouse.up();
}

describe.each(["chrome", "firefox", "webkit"])("in %s", (browser) => {
  const open = usePages(browser);

  test.each([
    ["js lineNumbers guideIndents", "if (a) {\n\n\tb()\n\n\n}", undefined],
    ['js lineNumbers wrap showInvisibles ins={"New":1} error={"Bad":2}', "a b\n  c\nd", undefined],
    ['js unstyled ins={"New":1} error={"Bad":2}', "a\n\n  c\n\nd", undefined],
    ["bash prompt lineNumbers", "ls \\\n -a\npwd", undefined],
    ["console", "$ ls\n$ pwd", "ls\npwd"],
    ["diff", "-a\n+b", undefined],
  ])("selecting [%s] gives the code alone", async (info, code, expected) => {
    const page = await open(`${fence(info, code)}<textarea></textarea>`);
    await page.$$eval(".fl-line", (lines) => {
      const last = lines.at(-1);
      getSelection().setBaseAndExtent(lines[0].parentNode, 0, last, last.childNodes.length);
    });
    expect(await paste(page)).toBe(expected ?? code);
  });

  test.each(["js lineNumbers", "js lineNumbers wrap id=a", "js ins={1}"])(
    "in [%s], a selection that begins or ends in the gutter has whole lines",
    async (info) => {
      const code = "one(1)\ntwo(2)\nthree(3)";
      const page = await open(fence(info, code), { script: 'import "/client/auto.js"' });
      const [first, , last] = await boxes(page, ".fl-line");
      const ends = [
        [first.left + 12, first.top + 11],
        [last.left + 300, last.top + 11],
      ];
      for (const [from, to] of [ends, ends.toReversed()]) {
        await page.evaluate(() => getSelection().removeAllRanges());
        await drag(page, from, to);
        expect(await page.evaluate(() => String(getSelection()).trim())).toBe(code);
      }
      expect(await page.evaluate("location.hash")).toBe("");
    },
  );

  test("a note changes nothing of a block's width in a cell, a dialog or a float", async () => {
    const wrappers = [
      (block) => `<table><tr><td>${block}</table>`,
      (block) => `<dialog open>${block}</dialog>`,
      (block) => `<div class="float">${block}</div>`,
    ];
    const infos = ["js", 'js info={"n":1}', `js info={"${LONG}":1}`, `js {"${LONG}":2}`, `js wrap info={"${LONG}":1}`];
    const blocks = infos.map((info) => fence(info, "a\nconst total = items.reduce(add, 0);"));
    const page = await open(wrappers.flatMap((wrap) => blocks.map(wrap)).join(""), { css: ".float { float: left }" });
    const widths = (await boxes(page, "pre")).map(({ width }) => Math.round(width));
    expect(widths[0]).toBeGreaterThan(300);
    expect(widths).toEqual(widths.map(() => widths[0]));
  });

  test("a long line in a flex, grid or table child scrolls within its block", async () => {
    const blocks = ["text", "text title=a lineNumbers", 'text info={"n":1}', "text group=g title=one"]
      .map((info) => fence(info, LONG))
      .join("");
    const body = `<div class="flex"><nav>Menu</nav><main>${blocks}</main></div><div class="grid"><div>${blocks}</div></div>
      <div class="grid">${blocks}</div><table><tr><td>Name<td>${blocks}</table><fieldset>${blocks}</fieldset>`;
    const css = ".flex { display: flex } .grid { display: grid; grid-template-columns: 1fr }";
    const page = await open(body, { css, width: 360, script: 'import "/client/auto.js"' });
    expect(await page.$eval("html", (html) => html.scrollWidth - html.clientWidth)).toBe(0);
    const sizes = await page.$$eval("pre", (all) => all.map((pre) => [pre.clientWidth > 200, pre.scrollWidth > 1200]));
    expect(sizes).toEqual(sizes.map(() => [true, true]));
  });

  test("beside a long line, notes and labels wrap within view, and tints span the line", async () => {
    const info = `text {"${LONG}":1} info={"${LONG}":1} error={"${LONG}":3} collapse={3} id=a`;
    const page = await open(fence(info, `a\n${LONG}\nb`), { width: 360, hash: "#a-L3" });
    const texts = await page.$$eval("[data-text]:not(label)", (all) =>
      all.map((note) => Number.parseFloat(getComputedStyle(note, "::before").width)),
    );
    expect(texts.map((width) => width > 250 && width < 320)).toEqual([true, true, true]);
    const rows = (await boxes(page, ".fl-line, .fl-label")).map(({ width }) => Math.round(width));
    expect(rows[0]).toBeGreaterThan(1200);
    expect(rows).toEqual(rows.map(() => rows[0]));
  });

  test("a diff's signs stand clear of its code, which keeps its columns", async () => {
    const [a, minus, b] = await characterBoxes(await open(fence("diff lineNumbers", " a\n-b")), "code");
    expect(b.left).toBeCloseTo(a.left, 0);
    expect(b.left - minus.left).toBeGreaterThan(13);
  });

  test("a hidden block stays hidden", async () => {
    const [byAttribute, byClass] = [fence("js", "a").replace("<pre", "<pre hidden"), fence("js class=off", "a")];
    const page = await open(byAttribute + byClass, { css: ".off { display: none }" });
    expect((await boxes(page, "pre")).map(({ height }) => height)).toEqual([0, 0]);
  });

  test("after a long prompt on a phone, wrapped rows use the width and words stay whole", async () => {
    const prompt = { user: "deployment", host: "production-eu-1" };
    const code = "kubectl rollout restart deployment/storefront \\\n--namespace production --timeout 120s";
    const page = await open(fence("bash wrap", code, { prompt }), { width: 375 });
    const characters = await characterBoxes(page, "code");
    const startsRow = ({ top }, index) => index > 0 && top > characters[index - 1].top + 5;
    expect(Math.max(...characters.filter(startsRow).map(({ left }) => left))).toBeLessThan(40);
    const rows = characters.map((one, index) => (startsRow(one, index) ? `\n${one.char}` : one.char)).join("");
    for (const word of ["kubectl", "rollout", "restart", "production", "120s"]) expect(rows).toContain(word);
  });

  test("descriptions, links and removed words have their lines", async () => {
    const page = await open(fence('js describe={"a":"Text"} link={"b":"#b"} del="c"', "a(b, c)"));
    const lines = await page.$$eval("[data-description], a, del", (all) =>
      all
        .map((mark) => getComputedStyle(mark))
        .map((style) => `${style.textDecorationLine} ${style.textDecorationStyle}`),
    );
    expect(lines).toEqual(["underline dotted", "underline solid", "line-through solid"]);
  });
});
