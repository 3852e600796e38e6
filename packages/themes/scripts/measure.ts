// Usage: tsx packages/themes/scripts/measure.ts [--theme NAME…] [FOLDER…]
// Prints, for each familiar theme, the share of characters that get the colour that Shiki gives them.
import { parseArgs } from "node:util";
import { launchBrowser } from "@fenceline/testing/browser";
import { INSTALLED } from "@fenceline/truth/corpus";
import { FAMILIAR } from "./familiar.ts";
import { createLikeness, filesOf, LANGUAGES } from "./likeness.ts";

const FILES_PER_LANGUAGE = 30;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { theme: { type: "string", multiple: true } },
});
const folders = positionals.length > 0 ? positionals : [INSTALLED];
const samples = filesOf(folders, FILES_PER_LANGUAGE);
const browser = await launchBrowser("chrome");
const likeness = await createLikeness(await browser.newPage(), samples);
const percent = (share: number): string => (Number.isNaN(share) ? "" : (100 * share).toFixed(1));

console.log(`| Theme | All | ${LANGUAGES.join(" | ")} |\n|---|${"--:|".repeat(LANGUAGES.length + 1)}`);
for (const name of flags.theme ?? Object.keys(FAMILIAR)) {
  for (const id of FAMILIAR[name]) {
    const shares = await likeness(name, id);
    const known = shares.filter((share) => !Number.isNaN(share));
    const mean = known.reduce((sum, share) => sum + share, 0) / known.length;
    console.log(`| ${id} | ${[mean, ...shares].map(percent).join(" | ")} |`);
  }
}
await browser.close();
