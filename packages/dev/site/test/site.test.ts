import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { usePages } from "@fenceline/testing";
import { afterAll, beforeAll, expect, test } from "vitest";
import { buildSite } from "../src/build.ts";
import { PAGE_NAMES } from "../src/contents.ts";
import { DOCS, ROOT } from "../src/paths.ts";
import { EXAMPLES } from "../src/widgets/examples.ts";

const folder = mkdtempSync(join(tmpdir(), "fenceline-site-"));
beforeAll(() => buildSite(folder));
afterAll(() => rmSync(folder, { recursive: true }));
const { visit } = usePages("chrome", folder);

const axe = readFileSync(
  createRequire(import.meta.resolve("@fenceline/testing")).resolve("axe-core/axe.min.js"),
  "utf8",
);
const html = (name) => readFileSync(join(folder, name), "utf8");
const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);
const backgroundOf = (page, selector) => page.$eval(selector, (element) => getComputedStyle(element).backgroundColor);

test("the menu has every page of the manual", () => {
  expect(PAGE_NAMES.map((name) => `${name}.md`).sort()).toEqual(
    readdirSync(DOCS)
      .filter((name) => name.endsWith(".md"))
      .sort(),
  );
});

test("every link within the site leads somewhere", () => {
  const broken = PAGE_NAMES.flatMap((name) =>
    [...html(`${name}.html`).matchAll(/<a [^>]*href="(?!https:)([^"#]*)#?([^"]*)"/g)]
      .filter(
        ([, file, id]) =>
          !html(file || `${name}.html`).includes(id ? ` id="${id.replace(/(-L\d+)-L\d+$/, "$1")}"` : ""),
      )
      .map(([link]) => `${name}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test.each(PAGE_NAMES)("axe-core finds nothing on %s in light or dark, and it fits a phone", async (name) => {
  const page = await visit(`/${name}.html`, 1180);
  await page.evaluate(axe);
  for (const scheme of ["light", "dark"]) {
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]);
    // Only colours differ the second time.
    const options = {
      preload: false,
      resultTypes: ["violations"],
      ...(scheme === "dark" && { runOnly: ["color-contrast", "link-in-text-block"] }),
    };
    const found = await page.evaluate(async (options) => {
      const { violations } = await window.axe.run(options);
      return violations.flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map((node) => `${id}: ${node.html.slice(0, 120)} ${node.any[0]?.message}`),
      );
    }, options);
    expect(found, scheme).toEqual([]);
  }
  await page.setViewport({ width: 360, height: 600 });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(360);
});

test("the first page's switches change its block, which stays alive", async () => {
  const page = await visit("/");
  await page.click("[name=lineNumbers]");
  await page.click("[name=showInvisibles]");
  const count = (selector) => page.$$eval(`#demo ${selector}`, (all) => all.length);
  expect([await count("[data-line]"), (await count(".fl-space")) > 0, await count(".fl-copy")]).toEqual([0, true, 1]);
});

test("the playground renders what is typed, and shows warnings", async () => {
  const page = await visit("/playground.html", 1180);
  await page.$eval("textarea", (field) => field.select());
  await page.type("textarea", "~~~js {9}\nlet a\n~~~\n<u>b</u>");
  expect(await page.$eval("#preview .keyword", (token) => token.textContent)).toBe("let");
  expect(await page.$eval("#warnings", (list) => list.textContent)).toContain("names line 9");
  expect(await page.$("#preview u")).toBeNull();
});

test("the playground has examples, themes and the HTML, and its link brings them back", async () => {
  const page = await visit("/playground.html", 1180);
  for (const example of Object.keys(EXAMPLES)) {
    await page.select("#example", example);
    expect([await textOf(page, "#warnings"), await page.$eval("textarea", (field) => field.value)]).toEqual([
      "",
      EXAMPLES[example],
    ]);
  }
  await page.select("#theme", "fjord");
  await page.click("[value=html]");
  expect(await textOf(page, "#html code")).toMatch(/^<pre class="fenceline language-json/);
  await page.click("#share");
  await expect.poll(() => textOf(page, "#shared")).toBe("Copied");
  const { pathname, hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  const shared = await visit(pathname + hash, 1180);
  expect(await textOf(shared, "#preview code")).toContain('"routes"');
  await expect.poll(() => backgroundOf(shared, "#preview pre")).toBe(await backgroundOf(page, "#html pre"));
});

test("a shared link can run nothing and fetch nothing", async () => {
  const markdown = "[a](javascript:alert(1)) ![b](/b.png) <kbd><img/src=c> [d](#menu)";
  const page = await visit(`/playground.html#${new URLSearchParams({ markdown, theme: "../x" })}`);
  expect(await page.$$eval("#preview *", (all) => all.map((element) => element.tagName))).toEqual(["P", "A"]);
});

test("the first screen has the install command, the README's figures and a type", async () => {
  const page = await visit("/", 1280);
  await page.setViewport({ width: 1280, height: 720 });
  for (const selector of [".hero .fl-group", ".widget-figures li", ".hero .fl-panel"])
    expect(await page.$eval(selector, (element) => element.getBoundingClientRect().bottom), selector).toBeLessThan(720);
  expect(readFileSync(join(ROOT, "README.md"), "utf8")).toContain(
    `**${await textOf(page, ".widget-figures strong")}**`,
  );
  await page.hover(".hero [data-hover]");
  expect(await textOf(page, ".fl-tooltip")).toBe("const gift: Item | undefined");
});

test("every page has a description of its own, and no comment that names no widget", () => {
  const descriptions = PAGE_NAMES.map(
    (name) => /name="description" content="(.{20,})"/.exec(html(`${name}.html`))?.[1],
  );
  expect(new Set(descriptions.filter(Boolean)).size).toBe(PAGE_NAMES.length);
  expect(PAGE_NAMES.filter((name) => html(`${name}.html`).includes("<!--"))).toEqual([]);
});

test("the navigation is two Tab presses away, and headings, contents and neighbours are links", async () => {
  const page = await visit("/twoslash.html", 1400);
  for (const key of ["Tab", "Tab", "Enter", "Tab"]) await page.keyboard.press(key);
  expect(await textOf(page, "#menu :focus")).toBe("Overview");
  await page.click('#headings [href="#errors"]');
  await expect.poll(() => textOf(page, "#headings [aria-current]")).toBe("Errors");
  expect([await textOf(page, 'h2 [href="#errors"]'), await textOf(page, "[rel=next]")]).toEqual([
    "Errors",
    "Next Included files",
  ]);
});

test("on a phone, the menu opens from the header", async () => {
  const page = await visit("/diffs.html", 360);
  const isShown = () => page.$eval("#menu", (menu) => menu.checkVisibility());
  expect(await isShown()).toBe(false);
  await page.click("#open-menu");
  expect(await isShown()).toBe(true);
});

test("search leads to a section, by keyboard alone", async () => {
  const page = await visit("/diffs.html");
  await page.keyboard.press("/");
  await page.keyboard.sendCharacter("endregion");
  await expect.poll(() => textOf(page, "#search"), { timeout: 30_000 }).toContain("Included files › Regions");
  await Promise.all([page.waitForNavigation(), page.keyboard.press("Enter")]);
  expect(page.url()).toMatch(/include\.html#regions$/);
});

test("the theme switcher recolours the samples, and says what to import", async () => {
  const page = await visit("/themes.html", 1180);
  const swatch = await backgroundOf(page, "[value=fjord] + code");
  expect(await backgroundOf(page, "#theme-samples pre")).not.toBe(swatch);
  await page.click("[value=fjord]");
  await expect.poll(() => backgroundOf(page, "#theme-samples pre")).toBe(swatch);
  expect(await textOf(page, "#theme-import code")).toBe('import "fenceline/themes/fjord.css";');
});

test.each(["editor", "editor-extensions", "editor-element"])("%s has a live editor", async (name) => {
  const page = await visit(`/${name}.html`);
  await page.type(".widget textarea", "typed");
  expect(await textOf(page, ".widget code")).toContain("typed");
});

test("the escapes of the ANSI example are drawn as badges", () => {
  expect(html("terminals.html")).toContain('<span class="escape-character">\x1b</span>');
  expect(html("terminals.html").replaceAll('"escape-character">\x1b', "")).not.toContain("\x1b");
});
