import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { assertGuideWorks } from "../guide-page.ts";
import { FIXTURES } from "../project.ts";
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
  assert.ok(await reader.page.$(".fl-frame:has(> #numbered) .fl-copy"));
  assert.equal(await reader.page.$("#uncopied .fl-copy"), null);
}

export const fumadocs: Recipe = {
  name: "fumadocs",
  // Its packages must be of one major version, and their `latest` tags are not.
  latest: ["fumadocs-core@16", "fumadocs-ui@16", "fumadocs-mdx@latest", "next@latest"],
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

// Its fixture holds zod back, as the theme rejects its own props with the newest.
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

    // Nextra pads every child of its `code`, which must not put the first letters under the gutter.
    const [ours, theirs] = await page.$$eval("#ours .fl-line:last-child, #theirs .fl-line:last-child", (lines) =>
      lines.map((line) => Math.round(Number.parseFloat(getComputedStyle(line).paddingLeft))),
    );
    assert.ok(Math.abs(theirs - ours) <= 1, `The text starts ${theirs}px into its line, and not ${ours}px.`);
  },
};

/** Also has its pages in content/, and its options in a module, with a plugin. */
export const nextraOnWebpack: Recipe = {
  ...nextra,
  name: "nextra-webpack",
  fixture: "nextra",
  root: "webpack",
  files: { "content/own.mdx": readFileSync(join(FIXTURES, "recipes/nextra/app/own/page.mdx"), "utf8") },
  placeOf: (page) => `content/${page}.mdx`,
  build: [`../${NEXT}`, "build", "--webpack"],
  async checkOwn(reader) {
    assert.ok(await reader.page.$("#numbered.own"), "The plugin did not run.");
    await nextra.checkOwn(reader);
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
    assert.ok(
      await reader.page.$eval("#folded", (pre) => pre.clientHeight < 150),
      "A folded block has its full height.",
    );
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
