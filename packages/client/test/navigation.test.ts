import { usePages } from "@fenceline/testing";
import { describe, expect, test } from "vitest";
import { AUTO, fence, group, markdown, texts, visible, withClient } from "./page.ts";

const open = usePages();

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

describe.each([false, true])("what a link or a search finds is revealed, controls: %s", (controls) => {
  const tabs = markdown(group("linked"), { controls });
  const folded = fence("text id=deep collapse={2-3}", "a\nneedle\nc", { controls });

  test.each(["#yarn-add", "#yarn-add-L1", "#:~:text=yarn%20add"])("%s in a hidden tab", async (hash) => {
    const page = await open(tabs, { ...AUTO, hash });
    await expect.poll(() => visible(page, "code"), { timeout: 20_000 }).toEqual(["yarn add"]);
  });

  test("text in a fold", async () => {
    const page = await open(folded, { ...AUTO, hash: "#:~:text=needle" });
    await expect.poll(() => visible(page, ".fl-line"), { timeout: 20_000 }).toEqual(["a", "needle", "c"]);
    await page.click(".fl-fold-switch");
    expect([await visible(page, ".fl-line"), await texts(page, "[hidden=until-found]")]).toEqual([
      ["a"],
      ["needle\n", "c"],
    ]);
  });

  test("the key that opens the browser's search finds everything marked for it", async () => {
    const page = await open(tabs + folded, AUTO);
    const height = await page.evaluate("document.body.offsetHeight");
    await page.keyboard.press("Control");
    expect([(await page.$$("[hidden=until-found]")).length, await page.evaluate("document.body.offsetHeight")]).toEqual(
      [4, height],
    );
  });

  test("a second click on a link", async () => {
    const page = await open(`<a href="#yarn-add-L1">link</a>${tabs}`, AUTO);
    for (let time = 0; time < 2; time++) {
      await page.click("a");
      await expect.poll(() => visible(page, "code")).toEqual(["yarn add"]);
      await page.click("[role=tab]");
      expect(await visible(page, "code")).toEqual(["npm add"]);
    }
  });

  test("a range in closed details, around and within a shadow root", async () => {
    const inner = `<link rel="stylesheet" href="/style.css"><details>${tabs}</details>`;
    const page = await open(
      `<details><div id="host"><template shadowrootmode="open">${inner}</template></div></details>`,
      {
        ...withClient("hydrate({ root: host.shadowRoot })"),
        hash: "#yarn-add-L1-L2",
      },
    );
    expect(await visible(page, "#host >>> code")).toEqual(["yarn add"]);
    const tinted = await page.$$eval("#host >>> #yarn-add .fl-line", (lines) => {
      const looks = lines.map((line) => getComputedStyle(line).background);
      return looks.map((look) => look !== looks.at(-1));
    });
    expect(tinted.slice(0, 3)).toEqual([true, true, false]);
  });
});
