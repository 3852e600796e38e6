// Builds the sites of fixtures/sites from the packed tarball and uses them in a browser. Too slow for the quick suite.
// Arguments: the names of the sites to check, and `--keep DIR` to install in DIR and use that install again.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { launchBrowser } from "@fenceline/testing/browser";
import { createProject, type Project } from "../src/project.ts";
import { astro, starlight } from "../src/sites/astro.ts";
import { checkSite } from "../src/sites/check-site.ts";
import { docusaurus, docusaurusOnWebpack } from "../src/sites/docusaurus.ts";
import { gatsby } from "../src/sites/gatsby.ts";
import { mdsvex } from "../src/sites/mdsvex.ts";
import { vitepress } from "../src/sites/vitepress.ts";

const SITES = [vitepress, mdsvex, astro, starlight, docusaurus, docusaurusOnWebpack, gatsby];

const { values, positionals: names } = parseArgs({ allowPositionals: true, options: { keep: { type: "string" } } });
const unknown = names.find((name) => !SITES.some((site) => site.name === name));
if (unknown) {
  console.error(`There is no site "${unknown}". Choose from: ${SITES.map(({ name }) => name).join(", ")}.`);
  process.exit(2);
}
const chosen = SITES.filter(({ name }) => names.length === 0 || names.includes(name));

/** A kept folder without the last run's files and caches, which would hide warnings. */
function cleared(folder: string): string {
  mkdirSync(folder, { recursive: true });
  const old = readdirSync(folder).filter((name) => name !== "node_modules");
  for (const name of [...old, "node_modules/.cache", "node_modules/.astro", "node_modules/.vite"])
    rmSync(join(folder, name), { recursive: true, force: true });
  return folder;
}

const browser = await launchBrowser();
for (const fixture of new Set(chosen.map((site) => site.fixture))) {
  let project: Project | undefined;
  for (const site of chosen.filter((site) => site.fixture === fixture)) {
    const start = Date.now();
    try {
      const folder = values.keep && !project ? cleared(join(values.keep, `fenceline-${fixture}`)) : undefined;
      project ??= await createProject({ fixture: `sites/${fixture}`, folder });
      await checkSite(site, project, browser);
      console.log(`${site.name} works (${Math.round((Date.now() - start) / 1000)} s).`);
    } catch (error) {
      console.error(`${site.name} failed:`, error);
      process.exitCode = 1;
    }
  }
  project?.remove();
}
await browser.close();
