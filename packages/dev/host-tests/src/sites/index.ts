import type { HostCheck } from "../check.ts";
import { astroSites } from "./astro.ts";
import { checkSite } from "./check-site.ts";
import { docusaurus, docusaurusOnWebpack } from "./docusaurus.ts";
import { gatsby } from "./gatsby.ts";
import { mdsvex } from "./mdsvex.ts";
import { vitepress, vitepress2 } from "./vitepress.ts";

const SITES = [docusaurus, docusaurusOnWebpack, gatsby, ...astroSites, vitepress, vitepress2, mdsvex];

export const checks: HostCheck[] = SITES.map((site) => ({
  name: site.name,
  fixture: `sites/${site.fixture}`,
  node24: site.node24,
  latest: site.latest,
  run: (project, browser) => checkSite(site, project, browser),
}));
