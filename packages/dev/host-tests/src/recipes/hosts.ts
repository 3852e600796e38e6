import assert from "node:assert/strict";
import { assertGuideWorks, shownCode } from "../guide-page.ts";
import type { Reader } from "../sites/reader.ts";
import type { Recipe } from "./recipe.ts";

const NEXT = "node_modules/next/dist/bin/next";

async function assertTabShows({ page }: Reader, label: string, code: string): Promise<void> {
  await page.locator(`:is([role=tab], .rp-tabs__label__item)::-p-text(${label})`).click();
  await page.waitForFunction(
    (text) =>
      [...document.querySelectorAll(".fenceline > code")].some(
        (each) => each.textContent === text && each.checkVisibility(),
      ),
    {},
    code,
  );
}

async function assertOnlyOneIsUncopied(reader: Reader): Promise<void> {
  assert.deepEqual(await shownCode(reader.page, ":has(> #numbered):has(.fl-copy)").then(({ length }) => length), 1);
  assert.equal(await reader.page.$("#uncopied .fl-copy"), null);
}

export const fumadocs: Recipe = {
  name: "fumadocs",
  latest: ["fumadocs-core@latest", "fumadocs-mdx@latest", "fumadocs-ui@latest", "next@latest"],
  placeOf: (page) => `content/${page}.${page === "guide" ? "mdx" : "md"}`,
  build: [NEXT, "build"],
  output: "out",
  hasRouter: true,
  schemeKey: "theme",
  async checkOwn(reader) {
    assert.deepEqual(await reader.lines('#numbered .highlighted[data-line="4"]'), ["const port = 443;"]);
    await assertOnlyOneIsUncopied(reader);
    await assertTabShows(reader, "Second", "let second: 2;");
    await assertTabShows(reader, "pnpm", "pnpm add fenceline");
  },
};

export const nextra: Recipe = {
  name: "nextra",
  latest: ["nextra@latest", "nextra-theme-docs@latest", "next@latest"],
  placeOf: (page) => `app/${page}/page.${page === "guide" ? "mdx" : "md"}`,
  build: [NEXT, "build"],
  output: "out",
  hasRouter: true,
  schemeKey: "theme",
  async checkOwn(reader) {
    const { page } = reader;
    assert.deepEqual(await reader.texts("#numbered mark"), ["port", "port"]);
    await assertOnlyOneIsUncopied(reader);
    await assertTabShows(reader, "pnpm", "pnpm add fenceline");
    assert.ok(await page.$(".katex"), "A formula was taken for code.");

    // Nextra pads every child of its `code`. The sign of a removed line must not cover the first letters.
    const [textStart, signEnd] = await page.$eval("#theirs .fl-line:last-child", (line) => {
      const { left, width } = getComputedStyle(line, "::before");
      const start = (line.querySelector(".token") as Element).getBoundingClientRect().left;
      return [start - line.getBoundingClientRect().left, (Number.parseFloat(left) || 0) + Number.parseFloat(width)];
    });
    assert.ok(textStart >= signEnd - 0.5, `The text starts at ${textStart}px, under a sign that ends at ${signEnd}px.`);
  },
};

export const rspress: Recipe = {
  name: "rspress",
  latest: ["@rspress/core@latest"],
  placeOf: (page) => `docs/${page}/index.md`,
  build: ["node_modules/@rspress/core/bin/rspress.js", "build"],
  output: "doc_build",
  hasRouter: true,
  schemeKey: "rspress-theme-appearance",
  async checkOwn(reader) {
    assert.deepEqual(await reader.texts("#numbered.fl-wrap > code"), ["export const port = 443;"]);
    await assertTabShows(reader, "Second", "let second: 2;");
    assert.deepEqual(await reader.lines(".shiki code"), ["STOP RUN."]);
  },
};

export const nuxt: Recipe = {
  name: "nuxt",
  latest: ["nuxt@latest", "@nuxt/content@latest"],
  placeOf: (page) => `content/${page}.md`,
  build: ["node_modules/nuxt/bin/nuxt.mjs", "generate"],
  output: ".output/public",
  hasRouter: true,
  async checkOwn(reader) {
    assert.deepEqual(await reader.texts("p .fl-inline .token.keyword"), ["let"]);
    assert.deepEqual(await reader.lines("#numbered .highlighted"), ["const port = 443;"]);
    assert.equal(await reader.page.$("u"), null, "An author handed HTML to the component.");
  },
};

export const markdoc: Recipe = {
  name: "markdoc",
  latest: ["@markdoc/markdoc@latest"],
  placeOf: (page) => (page === "guide" ? undefined : `pages/${page}.md`),
  build: ["build.js"],
  output: "dist",
  hasRouter: false,
  async checkOwn(reader) {
    assert.deepEqual(await reader.texts(".fenceline > code"), ["const port = 443;", "{% $port %}"]);
    await reader.open("/react/guide/");
    await assertGuideWorks(reader);
  },
};
