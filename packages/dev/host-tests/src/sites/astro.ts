import assert from "node:assert/strict";
import type { Site } from "./site.ts";

type Own = Omit<Site, "name" | "fixture" | "build" | "output" | "urlOf">;

const plain: Own = {
  files: "astro/plain",
  // Here the guide is MDX, and in Starlight the other page is.
  placeOf: (file) => `src/docs/${file.replace("guide.md", "guide.mdx")}`,
  hasRouter: true,
  async checkOwn(reader) {
    await reader.open("/");
    assert.deepEqual(await reader.texts(".fl-title"), ["port.ts"]);
    assert.deepEqual(await reader.texts('.highlighted[data-line="1"]'), ["const port: number = 443;"]);
  },
};

const starlight: Own = {
  files: "astro/starlight",
  placeOf: (file) => `src/content/docs/${file.replace("extras.md", "extras.mdx")}`,
  hasRouter: false,
  copiedSession: "$ whoami\nguest",
  async switchScheme({ page }, to) {
    await page.select("header starlight-theme-select select", to);
  },
  async checkOwn(reader) {
    await reader.open("/own/");
    assert.deepEqual(await reader.texts(".fl-title"), ["src/a.js"]);
    assert.deepEqual(await reader.texts(".fenceline mark"), ["total", "first"]);
    assert.deepEqual(await reader.lines(".fl-line.inserted"), ["after();", "inComponent();"]);
    assert.equal((await reader.texts(".fenceline > code")).length, 4);
    assert.deepEqual(await reader.lines(".expressive-code .ec-line"), ["theirs();"]);
    await reader.screenshot("own");

    await reader.open("/fr/own/");
    assert.deepEqual(await reader.attributes(".fl-copy", "title"), Array(2).fill("Copier dans le presse-papiers"));
    assert.deepEqual(await reader.attributes(".fenceline", "data-copied"), Array(2).fill("Copié !"));
  },
};

const LATEST = ["astro", "@astrojs/starlight", "@astrojs/mdx", "@astrojs/markdown-remark", "@astrojs/markdown-satteri"];
const APART = { env: { MDX_APART: "1" }, message: /guide\.mdx: Fenceline did not get its fences/ };

/** The two sites on one version of Astro. Without a `processor`, it has its default. */
function sitesOn(version: 5 | 6 | 7, processor?: "satteri" | "unified"): Site[] {
  const cli = `../node_modules/astro/${version === 5 ? "astro.js" : "bin/astro.mjs"}`;
  // Without the last flag, Astro 7 may put its server in the background, where it would outlive the check.
  const serve = [cli, "dev", "--host", "127.0.0.1", ...(version === 7 ? ["--ignore-lock"] : [])];
  const siteOf = (host: string, own: Own): Site => {
    const name = `${host}${version}${processor ? `-${processor}` : ""}`;
    return {
      ...own,
      name,
      fixture: version === 5 ? "astro" : `astro${version}`,
      root: name,
      node24: version > 5,
      latest: version === 7 ? LATEST.map((name) => `${name}@latest`) : undefined,
      // pnpm's launchers set this path, and Starlight's components find Sätteri's binary by it.
      env: { NODE_PATH: "../node_modules/.pnpm/node_modules", ...(processor && { PROCESSOR: processor }) },
      build: [cli, "build"],
      output: "dist",
      urlOf: (page) => `/${page}/`,
    };
  };
  // What takes another build or a server is tried once for each version, and once for each processor.
  const isDefault = !processor;
  return [
    siteOf("astro", {
      ...plain,
      keepsPages: isDefault || version === 7,
      serve: isDefault ? serve : undefined,
      refusal: version === 5 || processor ? APART : undefined,
    }),
    siteOf("starlight", { ...starlight, serve: isDefault && version === 7 ? serve : undefined }),
  ];
}

export const astroSites: Site[] = [
  sitesOn(7),
  sitesOn(7, "unified"),
  sitesOn(6),
  sitesOn(6, "satteri"),
  sitesOn(5),
].flat();
