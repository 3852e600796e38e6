import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../src/run.ts";

/** For each page of the manual and each of its sections, the folder whose files other tests build and run. */
const RECIPES = {
  "frameworks.md": {
    VitePress: "fixtures/sites/vitepress",
    Docusaurus: "fixtures/sites/docusaurus",
    "Astro and Starlight": "fixtures/sites/astro/plain",
    Gatsby: "fixtures/sites/gatsby",
    mdsvex: "fixtures/sites/mdsvex",
    Eleventy: "fixtures/hosts/eleventy",
    "MDX with React": "fixtures/hosts/mdx-react",
    "Next.js": "fixtures/next",
    "A Node server": "fixtures/hosts/node-http",
    "Edge runtimes": "fixtures/hosts/edge",
  },
  "recipes.md": {
    Fumadocs: "fixtures/recipes/fumadocs",
    Nextra: "fixtures/recipes/nextra",
    "Nuxt Content": "fixtures/recipes/nuxt",
    Markdoc: "fixtures/recipes/markdoc",
    Rspress: "fixtures/recipes/rspress",
    Jest: "fixtures/recipes/jest",
  },
  "bridges.md": {
    "An editor's highlight callback": "packages/integrations/test/react/pages",
    Slate: "packages/integrations/test/react/pages",
  },
};

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");

/** An excerpt, if its words and signs all stand in a file in that order; else the file. */
function piecesOf(excerpt, file) {
  let from = 0;
  const isNext = (piece) => {
    from = file.indexOf(piece, from) + 1;
    return from > 0;
  };
  return excerpt.match(/"[^"]*"|\w+|\S/g).every(isNext) ? excerpt : file;
}

test.each(Object.keys(RECIPES))("each titled block of %s is the file that is tested, or part of it", (page) => {
  const checked = new Set();
  for (const section of read("docs", page).split(/^## /m)) {
    const [heading] = section.split("\n");
    for (const [, file, code] of section.matchAll(/^```\w+ title="(.+)"\n([\s\S]*?)^```$/gm)) {
      expect(RECIPES[page]).toHaveProperty([heading]);
      expect(code, `${heading}: ${file}`).toBe(piecesOf(code, read(RECIPES[page][heading], file)));
      checked.add(heading);
    }
  }
  expect([...checked]).toEqual(Object.keys(RECIPES[page]));
});
