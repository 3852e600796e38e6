import assert from "node:assert/strict";
import type { Site } from "./site.ts";

export const mdsvex: Site = {
  name: "mdsvex",
  fixture: "mdsvex",
  placeOf: (file) => `src/routes/${file.endsWith(".md") ? file.replace(".md", "/+page.md") : `extras/${file}`}`,
  build: ["node_modules/vite/bin/vite.js", "build"],
  serve: ["node_modules/vite/bin/vite.js", "dev", "--host", "127.0.0.1"],
  missesIncluded: true,
  latest: ["mdsvex", "svelte", "vite", "@sveltejs/kit", "@sveltejs/adapter-static", "@sveltejs/vite-plugin-svelte"].map(
    (name) => `${name}@latest`,
  ),
  output: "build",
  urlOf: (page) => `/${page}/`,
  hasRouter: true,
  async checkOwn(reader) {
    await reader.open("/own/");
    assert.deepEqual(await reader.texts(".fenceline > code"), [
      "<script>\n  let count = $state(0);\n</script>\n\n{#if count < 1}{count}{/if}",
    ]);
    await reader.assertScheme("light");
    await reader.page.click("#count");
    await reader.page.waitForSelector("#count::-p-text(1 clicks)");
  },
};
