// Blocks within the styles and scripts of themes.
import { basename } from "node:path";
import { usePages } from "@fenceline/testing";
import { beforeAll, expect, test } from "vitest";
import { rewrite, useScratch } from "./site-folder.ts";

const { scratch, folderWith } = useScratch();
const pages = usePages("chrome", scratch);

const DARK = "background: #111; color: #ddd";
const THEMES = {
  // As PaperMod does.
  pushy: `#main.post pre code { background: #1c1d21 !important; color: #d5d5d6; padding: 10px } body.night { ${DARK} }
    .copy-code { display: block }`,
  following: `@media (prefers-color-scheme: dark) { body { ${DARK} } }`,
  dark: "body { background: #111; color: oklch(0.9 0 0) }",
};
const sites = {};

beforeAll(() => {
  for (const [name, css] of Object.entries(THEMES)) {
    const folder = folderWith({
      "css/theme.css": css,
      "theme.js": `document.querySelector("pre").insertAdjacentHTML("beforeend", '<button class="copy-code">copy</button>')`,
      "docs/index.html": `<!doctype html><head><link rel="stylesheet" href="../css/theme.css"></head>
<main id="main" class="post"><pre><code class="language-js">let a</code></pre></main><script src="../theme.js"></script>`,
    });
    expect(rewrite(folder).status).toBe(0);
    sites[name] = `/${basename(folder)}/docs/`;
  }
});

/** Whether the line's text, and what lies behind it, are light. */
const lookOf = (page) =>
  page.$eval(".fl-line", (line) => {
    const [ink, paper] = [getComputedStyle(line).color, getComputedStyle(line.closest("pre")).backgroundColor];
    const behind = [line, line.parentElement].map((each) => getComputedStyle(each).backgroundColor);
    const isLight = (colour) => Number(/\d+/.exec(colour)[0]) > 128;
    const isReadable =
      isLight(ink) !== isLight(paper) && behind.every((each) => [paper, "rgba(0, 0, 0, 0)"].includes(each));
    return isReadable ? (isLight(paper) ? "light" : "dark") : `${ink} on ${behind} on ${paper}`;
  });

const prefer = (page, value) => page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);

test("a theme with important colours, a switch and a copy button of its own", async () => {
  const page = await pages.visit(sites.pushy);
  await prefer(page, "dark");
  await page.waitForSelector(".fl-copy");
  expect(await lookOf(page)).toBe("light");
  expect(
    await page.$$eval("button", (all) => all.filter((each) => each.checkVisibility()).map((each) => each.className)),
  ).toEqual(["fl-copy"]);
  await page.evaluate(() => document.body.classList.add("night"));
  await expect.poll(() => lookOf(page), { timeout: 10_000 }).toBe("dark");
});

test("a site that is always dark has dark blocks on a light system", async () => {
  const page = await pages.visit(sites.dark);
  await prefer(page, "light");
  await page.waitForSelector(".fl-copy");
  expect(await lookOf(page)).toBe("dark");
});

test.each([
  ["pushy", "light"],
  ["following", "dark"],
])("before the script has looked, on a dark system, the %s theme has %s blocks", async (name, look) => {
  const page = await pages.visit(sites[name]);
  await prefer(page, "dark");
  await page.setJavaScriptEnabled(false);
  await page.reload();
  expect(await lookOf(page)).toBe(look);
  await page.setJavaScriptEnabled(true);
});
