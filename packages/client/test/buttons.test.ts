import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { AUTO, box, fence, frames, LATE, withClient } from "./page.ts";

const LONG = "word ".repeat(40).trim();
const ALL = "buttons=copy,wrap,download";
const poll = (read) => expect.poll(read, { timeout: 20_000 });

/** For each block: the names of the buttons that a reader can use. */
const offered = (page) =>
  page.$$eval(".fl-overlays", (layers) =>
    layers.map((layer) =>
      [...layer.querySelectorAll("button")]
        .filter((button) => getComputedStyle(button).visibility === "visible")
        .map((button) => button.ariaLabel)
        .join(),
    ),
  );
const scrolls = (page) => page.$$eval("pre", (all) => all.map((pre) => pre.scrollWidth > pre.clientWidth));

/** Notes each file in `window.saved`, in place of saving it. */
const CATCH_FILES = `window.saved = [];
const create = URL.createObjectURL;
let blob;
URL.createObjectURL = (given) => create(blob = given);
HTMLAnchorElement.prototype.click = async function () { saved.push([this.download, await blob.text()]); };`;
const FORGET = 'if (!location.hash) localStorage.removeItem("fenceline.wrap");';

describe.each(["chrome", "firefox", "webkit"])("in %s", (browser) => {
  const open = usePages(browser);

  test.each([false, true])("the keyboard wraps and downloads, controls: %s", async (controls) => {
    const html =
      fence(`console ${ALL} title=src/run.sh lineNumbers info={"Note":1}`, `$ ${LONG}\nout`, { controls }) +
      fence(`text ${ALL}`, "short", { controls }) +
      fence("text buttons=wrap lineNumbers", `${LONG}\na\nb\nc`, { controls }) +
      fence("text", LONG, { controls });
    const page = await open(html, { script: FORGET + CATCH_FILES + LATE.script });
    expect((await offered(page)).join("")).toBe("");
    const height = await page.evaluate("document.body.offsetHeight");
    await page.evaluate("start()");
    const buttons = ["Wrap lines,Download code,Copy code", "Download code,Copy code", "Wrap lines", "Copy code"];
    await poll(() => offered(page)).toEqual(buttons);
    expect(await page.evaluate("document.body.offsetHeight")).toBe(height);

    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await poll(() => scrolls(page)).toEqual([false, false, false, true]);
    await frames(page);
    expect(await offered(page)).toEqual(buttons);
    expect(await page.evaluate("document.activeElement.ariaPressed")).toBe("true");
    const gutter = await page.$eval(".fl-line", (line) => getComputedStyle(line, "::after").top);
    expect(gutter, "a number stands beside its line's first row").toBe("0px");
    await page.keyboard.press(" ");
    await poll(() => scrolls(page)).toEqual([true, false, true, true]);

    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await poll(() => page.evaluate("saved")).toEqual([["run.sh", LONG]]);
  });

  test.skipIf(browser === "webkit")(
    "a first tap wraps, and the next page remembers with its markup unchanged",
    async () => {
      const html = fence(`text ${ALL} controls`, LONG);
      const page = await open(html, {
        script: `${FORGET}${CATCH_FILES}${LATE.script} start();`,
        touch: true,
        width: 375,
      });
      await poll(() => offered(page)).toEqual(["Wrap lines,Download code,Copy code"]);
      await page.tap(".fl-wrap-button");
      await poll(() => scrolls(page)).toEqual([false]);
      await page.tap(".fl-download");
      await poll(() => page.evaluate("saved")).toEqual([["code.txt", LONG]]);

      const next = await open(html, { ...AUTO, hash: "#again" });
      await poll(() => scrolls(next)).toEqual([false]);
      expect(await next.$eval("pre", (pre) => pre.outerHTML)).toBe(html);
    },
  );
});

describe("in Chromium", () => {
  const open = usePages();
  const start = (options = "") => withClient(`${FORGET}${CATCH_FILES} hydrate(${options});`);

  test("the wrap button comes and goes with the room, also for a block that was off the screen", async () => {
    const block = fence("text buttons=wrap", `a\nb\nc\n${"x".repeat(60)}`);
    const page = await open(`${block}<p class="gap"></p>${block}`, { ...start(), css: ".gap { height: 5000px }" });
    const setWidth = (width) => page.$eval("body", (body, width) => Object.assign(body.style, { width }) && 0, width);
    await frames(page);
    expect(await offered(page)).toEqual(["", ""]);
    await setWidth("300px");
    await page.evaluate("scrollTo(0, 9999)");
    await poll(() => offered(page)).toEqual(["Wrap lines", "Wrap lines"]);
    await setWidth("");
    await poll(async () => (await offered(page))[1]).toBe("");
  });

  test("the pressed button stays under the pointer while blocks above it grow, even with no storage", async () => {
    const html = fence("text buttons=wrap", `${LONG}\n`.repeat(8)).repeat(9) + fence("text buttons=wrap id=a", LONG);
    const forbid = "Storage.prototype.setItem = () => { throw new Error('Forbidden') };";
    const page = await open(html, { script: start().script + forbid, css: "body { padding-bottom: 900px }" });
    await page.$eval("#a", (pre) => pre.scrollIntoView({ block: "center" }));
    await poll(async () => (await offered(page)).at(-1)).toBe("Wrap lines");
    const before = await box(page, "#a .fl-wrap-button");
    await page.click("#a .fl-wrap-button");
    await poll(async () => (await scrolls(page)).includes(true)).toBe(false);
    expect(await box(page, "#a .fl-wrap-button")).toEqual(before);
  });

  test("labels name the buttons, and Download follows what Copy is told to give", async () => {
    const html = fence("js buttons=wrap,download", LONG) + fence(`js ${ALL} id=own`, "a");
    const options = '{ copy: ({ code }) => code.slice(0, 4), labels: { wrap: "Umbrechen", download: "Speichern" } }';
    const page = await open(html, start(options));
    await poll(() => offered(page)).toEqual(["Umbrechen,Speichern", "Speichern,Copy code"]);
    await page.evaluate(() =>
      forEachCodeBlock(document.querySelector("#own"), (block) => addCopyButton(block, () => "own")),
    );
    await page.click(".fl-download");
    await page.click("#own .fl-download");
    await poll(() => page.evaluate("saved")).toEqual([
      ["code.js", "word"],
      ["code.js", "own"],
    ]);
  });

  test("a download really begins, under the strictest content policy", async () => {
    const page = await open(fence("ts buttons=download", "let a"), AUTO);
    const session = await page.browser().target().createCDPSession();
    await session.send("Browser.setDownloadBehavior", { behavior: "deny", eventsEnabled: true });
    const begun = new Promise((resolve) => session.once("Browser.downloadWillBegin", resolve));
    await page.click(".fl-download");
    expect((await begun).suggestedFilename).toBe("code.ts");
  });

  test("on a phone no button covers another, the title, the language or the first line", async () => {
    const title = "a/long/path/to/a/file/that/fills/the/bar";
    const infos = [`js title=${title}`, `sh title=${title}`, "js frame=code", "js", "console copyCommands"];
    const html = infos.map((info) => fence(`${info} ${ALL} showLanguage`, `$ ls\n$ ${LONG}`)).join("");
    const page = await open(html, { ...start(), touch: true, width: 340 });
    await poll(async () => (await offered(page)).at(-1)).toContain("Wrap");
    const overlaps = await page.evaluate(() => {
      const buttons = [...document.querySelectorAll("button")].map((button) => button.getBoundingClientRect());
      const texts = [...document.querySelectorAll(".fl-title, .fl-line:first-child")].flatMap((element) => {
        const range = new Range();
        range.selectNodeContents(element);
        return [...range.getClientRects()];
      });
      const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      return buttons.filter((button) => [...buttons, ...texts].some((other) => meet(button, other))).length;
    });
    expect(overlaps).toBe(0);
  });
});
