import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { AUTO, fence, texts } from "./page.ts";

const open = usePages();
const visible = (page, selector) =>
  page.$$eval(selector, (all) =>
    all.filter((element) => element.checkVisibility()).map((element) => element.textContent.trim()),
  );

describe("links to lines", () => {
  const html = fence("text id=setup lineNumbers collapse={4}", "a\nb\nc\nd\ne");

  test("a range is marked, and its fold opened", async () => {
    const page = await open(html, { ...AUTO, hash: "#setup-L3-L5" });
    expect(await visible(page, ".fl-target")).toEqual(["c", "d", "e"]);
    await page.evaluate("location.hash = '#setup-L1'");
    await expect.poll(() => visible(page, ".fl-target")).toEqual(["a"]);
  });

  test("clicking numbers sets the address; clicking code does not", async () => {
    const page = await open(html, AUTO);
    const clickLine = async (number, x) => (await page.$(`#setup-L${number}`)).click({ offset: { x, y: 10 } });
    await clickLine(3, 200);
    expect(await page.evaluate("location.hash")).toBe("");
    await clickLine(3, 20);
    await page.keyboard.down("Shift");
    await clickLine(1, 20);
    expect([await page.evaluate("location.hash"), await visible(page, ".fl-target")]).toEqual([
      "#setup-L1-L3",
      ["a", "b", "c"],
    ]);
  });
});

describe("code groups", () => {
  const group = (name, verb) =>
    ["npm", "pnpm", "yarn"]
      .map((tool) => fence(`sh [${tool}] group=${name} id=${tool}-${verb}`, `${tool} ${verb}`))
      .join("\n");

  test("without JavaScript every block is shown under its title", async () => {
    const page = await open(group("pm", "add"));
    expect([await visible(page, "code"), await visible(page, ".fl-title")]).toEqual([
      ["npm add", "pnpm add", "yarn add"],
      ["npm", "pnpm", "yarn"],
    ]);
  });

  test("groups of one name switch together, and the choice is remembered", async () => {
    const page = await open(`${group("pm", "add")}<p>then</p>${group("pm", "run")}${group("other", "test")}`, AUTO);
    expect(await visible(page, "code")).toEqual(["npm add", "npm run", "npm test"]);
    await page.click("[role=tab]:nth-child(2)");
    await page.reload();
    expect(await visible(page, "code")).toEqual(["pnpm add", "pnpm run", "npm test"]);
    await page.focus("[role=tab][tabindex='0']");
    await page.keyboard.press("ArrowRight");
    expect(await visible(page, "code")).toEqual(["yarn add", "yarn run", "npm test"]);
    expect(await texts(page, "[aria-selected=true]:focus")).toEqual(["yarn"]);
  });

  test("a link opens its tab, and a restored page has one row of working tabs", async () => {
    const page = await open(group("linked", "add"), { ...AUTO, hash: "#yarn-add-L1" });
    expect(await visible(page, "code")).toEqual(["yarn add"]);
    await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));
    await page.click("[role=tab]");
    expect([await visible(page, "code"), (await page.$$("[role=tablist]")).length]).toEqual([["npm add"], 1]);
  });
});
