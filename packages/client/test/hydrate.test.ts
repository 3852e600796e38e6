import { usePages } from "@fenceline/testing";
import { hydrate } from "fenceline/client";
import { expect, test } from "vitest";
import { AUTO, fence, hover, texts, withClient } from "./page.ts";

const open = usePages();
const COUNT_COPIES = "window.copies = 0; navigator.clipboard.writeText = async () => { copies++ };";

test("on a server it does nothing", () => {
  expect(hydrate()()).toBeUndefined();
});

test("called twice, beside the script tag, and after the body is replaced: one button, one copy", async () => {
  const page = await open(
    fence("js", "a") + fence("js", "b"),
    withClient(`import "/client/auto.js"; ${COUNT_COPIES} hydrate(); hydrate();`),
  );
  await page.click(".fl-copy");
  // As a router does that restores a snapshot of the page, dead buttons and all.
  await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));
  await page.click(".fl-copy");
  expect([(await page.$$(".fl-copy")).length, await page.evaluate("copies")]).toEqual([2, 2]);
});

test("an undo takes back its own call alone", async () => {
  const page = await open(`<main>${fence("js", "a")}</main>${fence("js", "b")}`, withClient());
  const names = await page.evaluate(() => {
    const call = (copy, root) => window.hydrate({ root, labels: { copy } });
    const undos = [call("inner", document.querySelector("main")), call("first"), call("second"), call("third")];
    return [1, 1, 3, 0, 2].map((index) => {
      undos[index]();
      return [...document.querySelectorAll(".fl-copy")].map((button) => button.ariaLabel).join();
    });
  });
  expect(names).toEqual(["inner,third", "inner,third", "inner,second", "second,second", ""]);
});

test.each([
  ["js", "js"],
  ["js title=a.js", "a.js"],
  ["js title=a.js controls", "a.js"],
])("a focused block [%s] is named %s", async (info, name) => {
  const page = await open(fence(info, "let source"), AUTO);
  const root = await page.$("pre");
  await root.focus();
  expect((await page.accessibility.snapshot({ root, interestingOnly: false })).name).toBe(name);
});

test("blocks added later, and blocks whose content is replaced", async () => {
  const page = await open("<main></main>", AUTO);
  await page.$eval(
    "main",
    (main, html) => main.insertAdjacentHTML("beforeend", `<div>${html}</div>`),
    fence("js", "a"),
  );
  await page.$eval("pre", (pre) => Object.assign(pre, { innerHTML: '<code><span class="fl-line">new</span></code>' }));
  await page.click(".fl-copy");
  await page.waitForSelector("[data-state]");
  expect(await page.evaluate("navigator.clipboard.readText()")).toBe("new");
});

test("under a shadow root", async () => {
  const html = `<div id="host"><template shadowrootmode="open"><link rel="stylesheet" href="/style.css">${fence('js describe={"a":"Text"}', "a()")}</template></div>`;
  const page = await open(html, withClient(`${COUNT_COPIES} hydrate({ root: host.shadowRoot })`));
  await page.click("#host >>> .fl-copy");
  await page.hover("#host >>> [data-description]");
  expect([await page.evaluate("copies"), await texts(page, "#host >>> .fl-tooltip")]).toEqual([1, ["Text"]]);
});

test("it shifts no layout, and undoing it restores the markup", async () => {
  const page = await open(
    `<main>${fence("html id=a title=T lineNumbers", "<b>x</b>") + fence("js wrap", "word ".repeat(50))}</main>`,
    withClient(),
  );
  const layout = () =>
    page.$$eval("pre, .token", (all) => all.map((element) => element.getBoundingClientRect().toJSON()));
  const markup = () => page.$eval("main", (main) => main.innerHTML);
  const before = [await layout(), await markup()];
  await page.evaluate("window.undo = hydrate(); 0");
  expect(await layout()).toEqual(before[0]);
  await hover(page, "b");
  await page.evaluate("undo()");
  expect(await markup()).toBe(before[1]);
});

test("it does no work for each token", async () => {
  const spy = `window.touched = 0;
    for (const name of ["querySelectorAll", "getElementsByClassName"]) {
      const real = Element.prototype[name];
      Element.prototype[name] = function (selector) { if (/token/.test(selector)) touched++; return real.call(this, selector); };
    }
    hydrate();`;
  const page = await open(fence("js", "f(a[1])").repeat(500), withClient(spy));
  expect([(await page.$$(".fl-copy")).length, await page.evaluate("touched")]).toEqual([500, 0]);
  await hover(page, "(");
  expect(await page.evaluate("touched")).toBe(2);
});

test("forEachCodeBlock visits each block once, in order, with its props", async () => {
  const page = await open(
    `<p>${fence("JS", "a\nb", { props: { n: 1 } })}<div>${fence("css", "c")}</div>${fence("", "d")}`,
    withClient("hydrate()"),
  );
  const visit = (root) =>
    page.evaluate((root) => {
      const seen = [];
      const blocks = forEachCodeBlock(document.querySelector(root), (block, props) =>
        seen.push([block.language, block.code, block.lines.length, props]),
      );
      return [seen, blocks.map(({ container, wrapper }) => container.tagName + wrapper.tagName)];
    }, root);
  expect(await visit("div")).toEqual([[["css", "c", 1, {}]], ["PRECODE"]]);
  expect((await visit("body"))[0]).toEqual([
    ["js", "a\nb", 2, { n: 1 }],
    ["text", "d", 1, {}],
  ]);
  expect(await visit("body")).toEqual([[], []]);
});

test("an overlay takes no room and is no part of the code", async () => {
  const page = await open(fence("js", "a"), withClient());
  const result = await page.evaluate(() => {
    const height = document.body.offsetHeight;
    const [block] = forEachCodeBlock(document, (block) =>
      addOverlay(block, Object.assign(document.createElement("b"), { textContent: "Run" })),
    );
    return [block.code, document.body.offsetHeight - height, block.container.querySelector("b").textContent];
  });
  expect(result).toEqual(["a", 0, "Run"]);
});
