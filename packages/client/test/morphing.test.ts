import { readFileSync } from "node:fs";
import { usePages } from "@fenceline/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { bundle } from "./bundle.ts";
import { copies, group, markdown, texts, visible } from "./page.ts";

const open = usePages();
let script;

beforeAll(async () => {
  script = await bundle(`import "/client/auto.js";
    import { Idiomorph } from "idiomorph";
    import morphdom from "morphdom";
    const main = document.querySelector("main");
    window.morphs = {
      morphdom: (html) => void morphdom(main, "<main>" + html + "</main>"),
      "Turbo's idiomorph": (html) => void Idiomorph.morph(main, html, { morphStyle: "innerHTML" }),
      innerHTML: (html) => void (main.innerHTML = html),
    };`);
});

describe.each(["morphdom", "Turbo's idiomorph", "innerHTML"])("after %s", (method) => {
  const morph = (page, html) => page.evaluate((name, next) => morphs[name](next), method, html);

  test.each([false, true])("buttons and tabs work, controls: %s", async (controls) => {
    const name = `${method[0]}-${controls}`;
    const html = (verb) =>
      `${markdown(`${group(name, verb).replace(/ id=\S+/g, "")}~~~js\n${verb}()\n~~~`, { controls })}<div>end</div>`;
    const page = await open(`<main>${html("add")}</main>`, { script });
    await page.click("[role=tab]:nth-child(2)");
    for (const verb of ["add", "run"]) {
      await morph(page, html(verb));
      expect([await visible(page, "code"), await texts(page, "[aria-selected=true]")]).toEqual([
        [`pnpm ${verb}`, `${verb}()`],
        ["pnpm"],
      ]);
    }
    await page.click("[role=tab]");
    expect([await copies(page), await visible(page, "main > :last-child")]).toEqual([["npm run", "run()"], ["end"]]);

    await morph(page, "<div>other</div><div>page</div>");
    expect([await page.$eval("main", (main) => main.innerHTML), await visible(page, "main div")]).toEqual([
      "<div>other</div><div>page</div>",
      ["other", "page"],
    ]);
  });

  test("an element that was a group keeps none of its room", async () => {
    const page = await open(`<main>${markdown(group("room"), { controls: true })}</main>`, { script });
    await morph(page, "<div>other</div>");
    expect(await page.$eval("main div", (div) => div.offsetHeight)).toBeLessThan(30);
  });

  test("buttons and tabs work in the HTML of release 0.1", async () => {
    const stored = readFileSync(new URL("../../../fixtures/stored/0.1.html", import.meta.url), "utf8");
    const page = await open(`<main>${stored}</main>`, { script });
    const before = await page.content();
    await morph(page, stored);
    expect(await page.content()).toBe(before);
    await page.click("[role=tab]");
    expect((await copies(page)).slice(1)).toEqual(["whoami", "let port = 443", "npm i"]);
  });
});
