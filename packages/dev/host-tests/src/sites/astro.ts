import assert from "node:assert/strict";
import type { Site } from "./site.ts";

const CLI = "../node_modules/astro/astro.js";

const shared = { fixture: "astro", build: [CLI, "build"], output: "dist", urlOf: (page: string) => `/${page}/` };

export const astro: Site = {
  ...shared,
  name: "astro",
  root: "plain",
  // Here the guide is MDX, and in Starlight the other page is.
  placeOf: (file) => `src/docs/${file.replace("guide.md", "guide.mdx")}`,
  serve: [CLI, "dev", "--host", "127.0.0.1"],
  hasRouter: true,
  keepsPages: true,
  async checkOwn(reader) {
    await reader.open("/");
    assert.deepEqual(await reader.texts(".fl-title"), ["port.ts"]);
    assert.deepEqual(await reader.texts('.highlighted[data-line="1"]'), ["const port: number = 443;"]);
  },
};

export const starlight: Site = {
  ...shared,
  name: "starlight",
  root: "starlight",
  placeOf: (file) => `src/content/docs/${file.replace("extras.md", "extras.mdx")}`,
  hasRouter: false,
  copiedSession: "$ whoami\nguest",
  async switchScheme({ page }, to) {
    await page.select("header starlight-theme-select select", to);
  },
  async checkOwn(reader) {
    await reader.open("/own/");
    assert.deepEqual(await reader.texts(".fl-title"), ["src/a.js"]);
    assert.equal((await reader.texts(".fenceline mark"))[0], "total");
    assert.equal((await reader.texts(".fenceline > code")).length, 4);
    assert.deepEqual(await reader.lines(".expressive-code .ec-line"), ["theirs();"]);
    await reader.screenshot("own");
  },
};
