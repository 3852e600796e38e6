// Usage: npm run bench [-- SECTION… --from FOLDER…]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { bundles } from "./bundles.ts";
import { byLanguage } from "./by-language.ts";
import { cold } from "./cold.ts";
import { keystroke } from "./editor.ts";
import { growth } from "./growth.ts";
import { hostSites } from "./host-sites.ts";
import { htmlSize } from "./html-size.ts";
import { hugeFile } from "./huge-file.ts";
import { hydration } from "./hydration.ts";
import { mdx } from "./mdx.ts";
import { newProcess } from "./new-process.ts";
import { pipeline } from "./pipeline.ts";
import { reader } from "./reader.ts";
import { runTime } from "./run-time.ts";
import { site } from "./site.ts";
import { typeHovers } from "./twoslash.ts";
import { warm } from "./warm.ts";
import { loadWorkloads, type Workloads } from "./workloads.ts";

const SECTIONS: Record<string, (workloads: Workloads) => unknown> = {
  warm,
  languages: byLanguage,
  cold,
  "new-process": newProcess,
  pipeline,
  mdx,
  reader,
  "run-time": runTime,
  html: htmlSize,
  growth,
  huge: hugeFile,
  bundles,
  hydration,
  editor: keystroke,
  twoslash: typeHovers,
  site,
  hosts: hostSites,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { from: { type: "string", multiple: true } },
});
const chosen = positionals.length > 0 ? positionals : Object.keys(SECTIONS);
const unknown = chosen.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${Object.keys(SECTIONS).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
const workloads = loadWorkloads(values.from ?? []);
for (const name of chosen) await SECTIONS[name](workloads);
