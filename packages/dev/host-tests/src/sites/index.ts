import type { HostCheck } from "../check.ts";
import { astro, starlight } from "./astro.ts";
import { checkSite } from "./check-site.ts";
import { docusaurus, docusaurusOnWebpack } from "./docusaurus.ts";
import { gatsby } from "./gatsby.ts";
import { mdsvex } from "./mdsvex.ts";
import { vitepress } from "./vitepress.ts";

const SITES = [docusaurus, docusaurusOnWebpack, gatsby, astro, starlight, vitepress, mdsvex];

export const checks: HostCheck[] = SITES.map((site) => ({
  name: site.name,
  fixture: `sites/${site.fixture}`,
  run: (project, browser) => checkSite(site, project, browser),
}));
