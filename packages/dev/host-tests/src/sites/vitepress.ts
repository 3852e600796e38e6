import assert from "node:assert/strict";
import { shownCode } from "../guide-page.ts";
import type { Reader } from "./reader.ts";
import type { Site } from "./site.ts";

const CLI = "node_modules/vitepress/bin/vitepress.js";

export const vitepress: Site = {
  name: "vitepress",
  fixture: "vitepress",
  placeOf: (file) => file,
  build: [CLI, "build"],
  serve: [CLI, "dev", "--host", "127.0.0.1"],
  output: ".vitepress/dist",
  urlOf: (page) => `/${page}.html`,
  latest: ["vitepress@latest", "vitepress-plugin-group-icons@latest"],
  hasRouter: true,
  async switchScheme({ page }, to) {
    // VitePress follows the system until the reader chooses, so first let it catch up.
    const opposite = to === "dark" ? "light" : "dark";
    await page.waitForSelector(`.VPNavBarAppearance button[title="Switch to ${to} theme"]`);
    await page.click(".VPNavBarAppearance button");
    await page.waitForSelector(`.VPNavBarAppearance button[title="Switch to ${opposite} theme"]`);
  },
  async checkOwn(reader, log) {
    const { page } = reader;
    assert.ok(log.includes('parts/part.md:3: Unknown language "rsut"'), log);
    assert.ok(!log.includes('"conf"'), log);
    await reader.open("/own.html");
    assert.deepEqual(await reader.lines(".fl-line.highlighted"), ["two();", "const a = 1;", "const port = 80;"]);
    assert.deepEqual(await reader.lines('.fl-line[data-line="6"]'), ["const b = 2;"]);
    assert.deepEqual((await reader.texts("pre > code")).slice(2, 4), [
      "const sum = 2;",
      'const host = "localhost";\nconst port = 80;',
    ]);

    assert.deepEqual(await reader.texts(".fl-tabs button"), ["a {{ b }}.js", "_included.js"]);
    await page.click(".fl-tabs button:last-child");
    assert.deepEqual(await shownCode(page, ".fl-group"), ["export const answer = 42;"]);

    assert.deepEqual(await shownCode(page, ".vp-code-group"), ["shown();"]);
    await reader.screenshot("own");
    await page.click(".vp-code-group label:last-child");
    assert.deepEqual(await shownCode(page, ".vp-code-group"), []);
    await checkNeighbours(reader, log);
    await checkLeanScript(reader);
  },
};

export const vitepress2: Site = {
  ...vitepress,
  name: "vitepress2",
  fixture: "vitepress2",
  files: "vitepress",
  node24: true,
  // The tag `latest` is still on version 1.
  latest: ["vitepress@>=2.0.0-0", "vue@latest", "vitepress-plugin-group-icons@latest"],
};

/** The site's labels and transformers, and vitepress-plugin-group-icons. */
async function checkNeighbours(reader: Reader, log: string): Promise<void> {
  assert.equal(log.match(/codeTransformers, \w+/g)?.join(), "codeTransformers, underline", log);
  await reader.open("/neighbours.html");
  const code = await reader.texts(".fenceline > code");
  assert.deepEqual([code[0], code[3]], ['export const version = "v2";', '<p :a="b">{{ inSlot }} &amp;</p>']);
  assert.deepEqual(await reader.attributes(".fenceline", "role"), Array(4).fill("figure"));
  assert.deepEqual(await reader.attributes(".fl-copy", "title"), Array(4).fill("Kopieren"));
  assert.deepEqual(await reader.texts(".vp-code-block-title"), []);
  const titles = await reader.page.$$eval(".vp-doc :is(.fl-title, [role=tab])", (nodes) =>
    nodes
      .filter((node) => node.checkVisibility() && node.clientHeight > 1)
      .map((node) => [node.textContent, getComputedStyle(node, "::before").backgroundImage.includes("svg")]),
  );
  assert.deepEqual(titles, [
    ["vite.config.js", true],
    ["npm", true],
    ["Other", true],
  ]);
  await reader.screenshot("neighbours");
}

/** A first visit has the blocks in its HTML, and must not fetch them again as script. */
async function checkLeanScript(reader: Reader): Promise<void> {
  await reader.open("/guide.html");
  const script = await reader.page.$eval("link[href$='.lean.js']", async (link) => (await fetch(link.href)).text());
  assert.doesNotMatch(script, /fl-line|fl-tabs/);
}
