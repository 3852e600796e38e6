import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { AUTO, box, fence, frames, group, LATE, markdown, texts, visible } from "./page.ts";

const open = usePages();
const EVERY_TAB = [
  ["npm add", "pnpm add", "yarn add"],
  ["npm", "pnpm", "yarn"],
];
const codeAndTitles = async (page) => [await visible(page, "code"), await visible(page, ".fl-title")];

describe.each([false, true])("controls: %s", (controls) => {
  const html = (text) => markdown(text, { controls });
  // Choices are remembered from test to test, so each has groups of its own.
  const own = (name) => `${name}-${controls}`;

  test("without JavaScript every block is shown under its title, and no button", async () => {
    const page = await open(html(group(own("off"))), AUTO);
    await page.setJavaScriptEnabled(false);
    await page.reload();
    expect([...(await codeAndTitles(page)), await visible(page, "button")]).toEqual([...EVERY_TAB, []]);
    expect((await box(page, "#pnpm-add")).top).toBeGreaterThan((await box(page, "#npm-add")).bottom);
  });

  test("so it is in print", async () => {
    const page = await open(html(group(own("print"))), AUTO);
    await page.click("[role=tab]:nth-child(2)");
    await page.emulateMediaType("print");
    expect([...(await codeAndTitles(page)), await visible(page, "button")]).toEqual([...EVERY_TAB, []]);
  });

  test("groups of one name switch together, and the choice is remembered", async () => {
    const page = await open(
      html(`${group(own("pm"))}then\n\n${group(own("pm"), "run")}${group("other", "test")}`),
      AUTO,
    );
    expect(await visible(page, "code")).toEqual(["npm add", "npm run", "npm test"]);
    await page.click("[role=tab]:nth-child(2)");
    await page.reload();
    expect(await visible(page, "code")).toEqual(["pnpm add", "pnpm run", "npm test"]);
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
    expect(await visible(page, "code")).toEqual(["yarn add", "yarn run", "npm test"]);
    expect(await texts(page, "[aria-selected=true]:focus")).toEqual(["yarn"]);
  });

  test("a restored page has one row of working tabs", async () => {
    const page = await open(html(group(own("restored"))), { ...AUTO, hash: "#yarn-add-L1" });
    await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));
    await page.click("[role=tab]");
    expect([await visible(page, "code"), (await page.$$("[role=tablist]")).length]).toEqual([["npm add"], 1]);
  });

  test("hidden tabs take no room", async () => {
    const page = await open(`${html(group(own("room")))}${fence("js id=next", "a")}`, AUTO);
    await page.click("[role=tab]");
    expect((await box(page, "#next")).top - (await box(page, "#npm-add")).bottom).toBe(20);
  });

  test("ten tabs are all in view on a phone", async () => {
    const fences = Array.from({ length: 10 }, (_, index) => `~~~sh [manager-${index}] group=ten\nx\n~~~\n`);
    const page = await open(html(fences.join("")), { ...AUTO, width: 375 });
    const ends = await page.$$eval("[role=tab]", (tabs) => tabs.map((tab) => tab.getBoundingClientRect().right));
    expect([ends.length, Math.max(...ends) < (await box(page, ".fl-copy")).left]).toEqual([10, true]);
  });

  test.each(["html", "main"])("the clicked tab holds still when <%s> scrolls", async (scroller) => {
    const name = own(scroller);
    const css = `*{overflow-anchor:none} main{padding-bottom:900px} ${scroller === "main" ? "main{height:0;overflow:auto} main::after{content:'';display:block;height:2000px}" : ""}`;
    const page = await open(`<main>${html(`${group(name)}then\n\n${group(name, "run")}`)}</main>`, { ...AUTO, css });
    await page.$eval(scroller, (element) => element.scrollTo(0, 150));
    const tab = (await page.$$("[role=tab]"))[4];
    const before = (await tab.boundingBox()).y;
    await tab.click();
    expect([await visible(page, "code"), Math.abs((await tab.boundingBox()).y - before) < 1]).toEqual([
      ["pnpm add", "pnpm run"],
      true,
    ]);
  });
});

describe("with controls", () => {
  const html = (name) =>
    `${markdown(`${group(name)}between\n\n${group(name, "run")}`, { controls: true })}${fence("js controls", "a")}<p>after`;

  test.each(["npm", "yarn"])("a late script moves nothing and changes no markup, with %s remembered", async (tool) => {
    const page = await open(html(`late-${tool}`), { ...LATE, width: 375 });
    await frames(page);
    const markup = await page.content();
    await page.evaluate((name) => {
      localStorage.setItem(`fenceline:late-${name}`, name);
      window.shifts = new PerformanceObserver((list) => seen.push(...list.getEntries()));
      window.seen = [];
      shifts.observe({ type: "layout-shift", buffered: true });
      return start();
    }, tool);
    await frames(page);
    expect(await visible(page, "code")).toEqual([`${tool} add`, `${tool} run`, "a"]);
    expect(await page.content()).toBe(markup);
    await page.keyboard.press("Shift");
    await frames(page);
    expect(await texts(page, "[aria-selected=true]")).toEqual([tool, tool]);
    expect(await page.evaluate("[...seen, ...shifts.takeRecords()].map((shift) => shift.value)")).toEqual([]);
  });

  test("a chosen tab takes only its own height", async () => {
    const page = await open(html("height"), AUTO);
    const reserved = (await box(page, "#npm-add")).height;
    await page.click("[role=tab]");
    expect((await box(page, "#npm-add")).height).toBeLessThan(reserved / 2);
  });

  test("once the script has come, the stylesheet's wait for it ends in nothing", async () => {
    const page = await open(markdown(group("came"), { controls: true }), AUTO);
    await page.$eval(".fl-group", (element) => element.getAnimations()[0].finish());
    expect([await visible(page, "code"), await visible(page, "[role=tab]")]).toEqual([["npm add"], EVERY_TAB[1]]);
  });

  test("if the script never comes, no button shows and in the end every block does", async () => {
    const page = await open(markdown(group("never"), { controls: true }), LATE);
    expect(await page.$$eval(".fl-copy", (all) => all.map((one) => getComputedStyle(one).visibility))).toEqual(
      Array(3).fill("hidden"),
    );
    await page.evaluate(() => document.getAnimations()[0].finish());
    expect([...(await codeAndTitles(page)), await visible(page, "button")]).toEqual([...EVERY_TAB, []]);
    await page.evaluate("start()");
    expect([await visible(page, "code"), await visible(page, "[role=tab]")]).toEqual([["npm add"], EVERY_TAB[1]]);
  });
});
