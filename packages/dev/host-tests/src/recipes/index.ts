import type { HostCheck } from "../check.ts";
import { fumadocs, markdoc, nextra, nextraOnWebpack, nuxt, rspress } from "./hosts.ts";
import { jest, oldPeers } from "./packaging.ts";
import { checkOf } from "./recipe.ts";

export const checks: HostCheck[] = [
  ...[fumadocs, nextra, nextraOnWebpack, nuxt, markdoc, rspress].map(checkOf),
  jest,
  oldPeers,
];
