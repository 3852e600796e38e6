import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { usePages } from "@fenceline/testing";
import { afterAll, beforeAll, expect, test } from "vitest";
import { buildSite } from "../src/build.ts";
import { PAGE_NAMES } from "../src/contents.ts";
import { DOCS, ROOT } from "../src/paths.ts";

const folder = mkdtempSync(join(tmpdir(), "fenceline-site-"));
beforeAll(() => buildSite(folder));
afterAll(() => rmSync(folder, { recursive: true }));
const { visit } = usePages("chrome", folder);

const axe = readFileSync(
  createRequire(import.meta.resolve("@fenceline/testing")).resolve("axe-core/axe.min.js"),
  "utf8",
);
const html = (name) => readFileSync(join(folder, name), "utf8");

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
