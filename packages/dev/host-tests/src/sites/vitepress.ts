import assert from "node:assert/strict";
import { shownCode } from "../guide-page.ts";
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
  },
};
