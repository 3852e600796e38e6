// Usage: npm run bench [-- SECTION…]
import { cpus } from "node:os";
import { bundles } from "./bundles.ts";
import { byLanguage } from "./by-language.ts";
import { cold } from "./cold.ts";
import { keystroke } from "./editor.ts";
import { growth } from "./growth.ts";
import { htmlSize } from "./html-size.ts";
import { hydration } from "./hydration.ts";
import { pipeline } from "./pipeline.ts";
import { warm } from "./warm.ts";
import { loadWorkloads, type Workloads } from "./workloads.ts";

const SECTIONS: Record<string, (workloads: Workloads) => unknown> = {
  warm,
  languages: byLanguage,
  cold,
  pipeline,
  html: htmlSize,
  growth,
  bundles,
  hydration,
  editor: keystroke,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = chosen.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${Object.keys(SECTIONS).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
const workloads = loadWorkloads();
for (const name of chosen) await SECTIONS[name](workloads);
