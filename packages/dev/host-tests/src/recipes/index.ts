import type { HostCheck } from "../check.ts";
import { fumadocs, markdoc, nextra, nuxt, rspress } from "./hosts.ts";
import { jest, oldPeers } from "./packaging.ts";
import { checkOf } from "./recipe.ts";

export const checks: HostCheck[] = [...[fumadocs, nextra, nuxt, markdoc, rspress].map(checkOf), jest, oldPeers];
