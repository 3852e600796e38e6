import assert from "node:assert/strict";
import type { Site } from "./site.ts";

const CLI = "node_modules/@docusaurus/core/bin/docusaurus.mjs";

export const docusaurus: Site = {
  name: "docusaurus",
  fixture: "docusaurus",
  placeOf: (file) => `docs/${file}`,
  build: [CLI, "build"],
  serve: [CLI, "start", "--no-open", "--host", "127.0.0.1"],
  latest: ["core", "faster", "plugin-content-docs", "preset-classic"].map((name) => `@docusaurus/${name}@latest`),
  output: "build",
  urlOf: (page) => `/docs/${page}/`,
  hasRouter: true,
  async switchScheme({ page }, to) {
    await page.click("nav button[title$=' mode']");
    await page.waitForSelector(`html[data-theme=${to}]`);
  },
  async checkOwn(reader, log) {
    assert.equal(log.match(/\[WARNING\]/g)?.length, 2, log.slice(0, 2000));
    assert.match(log, /themeConfig\.prism\.theme: /);
    await reader.open("/own/");
    assert.deepEqual(await reader.attributes(".fl-copy", "title"), Array(3).fill("Take this"));
    assert.deepEqual(await reader.attributes(".fl-wrap-button", "title"), Array(3).fill("Fold lines"));
    assert.deepEqual(await reader.lines(".fl-line.highlighted"), ["one();"]);
    assert.deepEqual(await reader.lines(".fl-line.code-block-error-line"), ["two();"]);
    assert.deepEqual(await reader.texts(".fenceline > code"), ["one();\ntwo();", "inTab();", "inPartial();"]);
    await reader.screenshot("own");

    for (const [path, line] of [
      ["/blog/", "inBlog();"],
      ["/later/", "inLaterPlugin();"],
    ]) {
      await reader.open(path);
      assert.deepEqual(await reader.lines(".fl-line.highlighted"), [line]);
    }

    // The build has passed this link, though it fails on broken anchors.
    await reader.open("/");
    await reader.page.click("a[href$='#states-L2-L3']");
    await reader.page.waitForSelector(".fl-target");
    assert.deepEqual(await reader.lines(".fl-target"), ["total += 1;", "total += 2;"]);
  },
};

/** With webpack, Babel and cssnano in place of Rspack, SWC and Lightning CSS. */
export const docusaurusOnWebpack: Site = {
  ...docusaurus,
  name: "docusaurus-webpack",
  env: { BUNDLER: "webpack" },
  serve: undefined,
};
