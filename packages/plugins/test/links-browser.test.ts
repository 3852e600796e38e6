import { usePages } from "@fenceline/testing";
import links from "fenceline/links";
import twoslash from "fenceline/twoslash";
import { describe, expect, test } from "vitest";
import { fenceWith } from "./hosts.ts";

const symbols = { a: "#a", b: { href: "#b", description: "Bee" }, c: "#c", d: "#d" };
const fence = fenceWith(links({ symbols }), twoslash({ compilerOptions: { lib: ["es5"], types: [] } }));
const AUTO = { script: 'import "/client/auto.js";' };
const page = (code, info = "js") =>
  `<button>before</button>${fence(info, code, { controls: true }).html}<button>after</button>`;
const focused = (tab) => tab.evaluate("document.activeElement.textContent");
const shown = (tab) =>
  tab.$$eval(".fl-hovers > *", (all) => all.filter((each) => each.checkVisibility()).map((each) => each.textContent));

async function press(tab, ...keys) {
  const seen = [];
  for (const key of keys) {
    await tab.keyboard.press(key);
    seen.push(await focused(tab));
  }
  return seen;
}

describe.each(["chrome", "firefox", "webkit"])("in %s", (name) => {
  const open = usePages(name);

  test("many links are one tab stop, the arrows reach the rest, and Enter follows one", async () => {
    const tab = await open(page("a(b);\nc(d);"), AUTO);
    await tab.focus("a");
    expect(await press(tab, "ArrowRight")).toEqual(["b"]);
    expect(await shown(tab)).toEqual(["Bee"]);
    expect(await press(tab, "ArrowDown", "ArrowRight", "Tab")).toEqual(["c", "d", "after"]);
    await tab.focus("a");
    expect(await press(tab, "Tab")).toEqual(["after"]);
    await tab.focus('[href="#d"]');
    await tab.keyboard.press("Enter");
    await expect.poll(() => tab.evaluate("location.hash")).toBe("#d");
  });

  test("a few links need no script", async () => {
    const tab = await open(page("a(c, a, d);"));
    await tab.focus("a");
    expect(await press(tab, "Tab", "Tab", "Tab")).toEqual(["c", "d", "after"]);
  });

  test("a linked name shows its type in colour, and a click follows it at once", async () => {
    const tab = await open(page("let b = 1;", "ts twoslash"), AUTO);
    await tab.hover("a");
    await expect.poll(() => shown(tab)).toEqual(["let b: numberBee"]);
    const looks = await tab.$$eval(".fl-line .keyword, samp b, samp i, samp", (all) =>
      all.map((each) => ["color", "fontWeight", "fontStyle"].map((name) => getComputedStyle(each)[name]).join()),
    );
    const [keyword, plain, ownKeyword, type] = looks;
    expect([ownKeyword, type === plain, type.endsWith("400,normal")]).toEqual([keyword, false, true]);
    await tab.click("a");
    await expect.poll(() => tab.evaluate("location.hash")).toBe("#b");
  });

  // WebKit's driver cannot act as a touch screen.
  if (name === "webkit") return;

  test("a tap follows a link, but first shows its hover if it has one", async () => {
    const tab = await open(page("a(     b);"), { ...AUTO, touch: true, width: 360 });
    await tab.tap('[href="#b"]');
    await expect.poll(() => shown(tab)).toEqual(["Bee"]);
    expect(await tab.evaluate("location.hash")).toBe("");
    await tab.tap('[href="#b"]');
    await expect.poll(() => tab.evaluate("location.hash")).toBe("#b");
    await tab.tap('[href="#a"]');
    await expect.poll(() => tab.evaluate("location.hash")).toBe("#a");
  });
});
