// Draws the README's picture: many features at once, in light and dark.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchBrowser } from "@fenceline/testing/browser";
import { serve } from "@fenceline/testing/server";
import { build } from "esbuild";
import { createRenderer } from "fenceline";
import packageManagers from "fenceline/package-managers";
import twoslash from "fenceline/twoslash";
import { BROWSER, DOCS, ROOT } from "../src/paths.ts";

const WIDTH = 1080;

const { parseFence, renderCodeBlock } = createRenderer({
  plugins: [twoslash({ compilerOptions: { lib: ["es2022"], types: [] } }), packageManagers()],
  defaults: { strict: true },
});
const fence = (info: string, code: string): string => renderCodeBlock({ ...parseFence(info), code });

const light = fence(
  'ts twoslash title="cart.ts" lineNumbers guideIndents collapse={1-3} {9} warning={"Rounds each line, not the sum":7}',
  `// @filename: shop.ts
export interface Item { cents: number }
/** The rate of tax where the buyer lives. */
export declare const TAX: number;
export declare function round(cents: number): number;
// @filename: cart.ts
// ---cut---
import { round, TAX } from "./shop";
import type { Item } from "./shop";

export function total(items: Item[]): string {
  // Prices are in cents
  let sum = 0;
  for (const i of items) sum += round(i.cents);

  const due = (sum * (1 + TAX)) / 100;

  return \`€\${due}\`;
}`,
);
const dark = [
  fence("sh npm2yarn", "npm install --save-dev vitest"),
  fence(
    'bash title="Deploy" {promptUser: ana}{promptHost: web}{outputLines: 2}',
    "npm test && npm run build\n\x1b[1;42m PASS \x1b[0m 42 tests \x1b[2m(1.2 s)\x1b[0m\nrsync -a dist/ /srv/site",
  ),
  fence("diff-yaml lineNumbers", ' server:\n-  port: 80\n+  port: 443\n+  tls: "auto"'),
].join("");

const CSS = `@import "fenceline/style.css";
@import "./styles/fonts.css";
body { display: grid; grid-template-columns: 1.25fr 1fr; margin: 0; --fl-margin-block: 0 }
body > div { display: grid; align-content: center; gap: 16px; padding: 26px; min-width: 0 }
.light { background: #e9edf5 } .dark { background: #090b10 }
.fenceline [data-hover]:not(:hover) { text-decoration: none }`;

const folder = mkdtempSync(join(tmpdir(), "fenceline-picture-"));
cpSync(join(ROOT, "dist/client/auto.js"), join(folder, "auto.js"));
await build({
  stdin: { contents: CSS, loader: "css", resolveDir: BROWSER },
  outfile: join(folder, "picture.css"),
  bundle: true,
  loader: { ".woff2": "file" },
});
const [browser, server] = await Promise.all([launchBrowser(), serve(folder)]);
server.files.set(
  "/picture.html",
  `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/picture.css">
<script type="module" src="/auto.js"></script><div class="light">${light}</div><div class="dark">${dark}</div>`,
);
const page = await browser.newPage();
await page.setViewport({ width: WIDTH, height: 600, deviceScaleFactor: 2 });
await page.emulateMediaFeatures([{ name: "prefers-reduced-motion", value: "reduce" }]);
await page.goto(`${server.origin}/picture.html`);
await page.evaluate(() => document.fonts.ready);
await page.hover(".highlighted .constant [data-hover]");
const height = await page.evaluate(() => document.body.offsetHeight);
await page.screenshot({
  path: join(DOCS, "picture.png"),
  clip: { x: 0, y: 0, width: WIDTH, height },
  captureBeyondViewport: false,
});
await browser.close();
server.close();
rmSync(folder, { recursive: true });
