import assert from "node:assert/strict";
import type { Site } from "./site.ts";

export const gatsby: Site = {
  name: "gatsby",
  fixture: "gatsby",
  placeOf: (file) => `content/${file}`,
  build: ["node_modules/gatsby/cli.js", "build"],
  // Elsewhere it redraws its log, and wraps the lines.
  env: { CI: "1" },
  serve: ["node_modules/gatsby/cli.js", "develop", "--host", "127.0.0.1"],
  latest: ["gatsby@latest", "gatsby-source-filesystem@latest", "gatsby-transformer-remark@latest"],
  output: "public",
  urlOf: (page) => `/${page}/`,
  hasRouter: true,
  keepsPages: true,
  async checkOwn(reader) {
    await reader.open("/own/");
    assert.deepEqual(await reader.texts(".fl-inline .token.property"), ["color"]);
    assert.deepEqual(await reader.lines('.highlighted[data-line="6"]'), ["color: red;"]);
    assert.deepEqual(await reader.texts("pre .token.keyword"), ["superif"]);
    assert.match(await reader.page.$eval("pre.language-bash", (pre) => pre.outerHTML), /ana@box/);
    await reader.screenshot("own");
  },
};
