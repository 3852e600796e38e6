// Draws the README's picture: many features at once, in light and dark.
import { fileURLToPath } from "node:url";
import { launchBrowser } from "@fenceline/testing/browser";
import { serve } from "@fenceline/testing/server";
import { parseFence, renderCodeBlock } from "fenceline";

const fence = (info: string, code: string): string => renderCodeBlock({ ...parseFence(info), code });

const light = fence(
  'ts title="cart.ts" lineNumbers guideIndents rainbowBrackets collapse={1-3} {6} warning={"Rounds each line, not the sum":9} describe={"TAX":"20%, set in config.ts"}',
  `import { TAX } from "./config";
import type { Item } from "./item";

export function total(items: Item[]) {
  // Prices are in cents
  const rate = 1 + TAX;
  let sum = 0;

  for (const i of items) sum += round(i.price * rate);
  return sum;
}`,
);
const dark =
  fence(
    'bash title="Deploy" {promptUser: ana}{promptHost: web}{outputLines: 2}',
    "npm test && npm run build\n\x1b[1;42m PASS \x1b[0m 42 tests \x1b[2m(1.2 s)\x1b[0m\nrsync -a dist/ /srv/site",
  ) + fence("diff-yaml lineNumbers", ' server:\n-  port: 80\n+  port: 443\n+  tls: "auto"');

const CSS = `body { display: grid; grid-template-columns: 1.25fr 1fr; margin: 0; --fl-font-family: "JetBrains Mono", monospace; --fl-ui-font-family: Inter, system-ui; --fl-margin-block: 0 }
body > div { display: grid; align-content: center; gap: 16px; padding: 26px; min-width: 0 }
.light { background: #e9edf5 } .dark { background: #090b10 }`;

const [browser, server] = await Promise.all([
  launchBrowser(),
  serve(fileURLToPath(new URL("../../../../dist", import.meta.url))),
]);
server.files.set("/picture.css", CSS).set(
  "/picture.html",
  `<!doctype html><link rel="stylesheet" href="/style.css"><link rel="stylesheet" href="/picture.css">
<script type="module" src="/client/auto.js"></script><div class="light">${light}</div><div class="dark">${dark}</div>`,
);
const page = await browser.newPage();
await page.setViewport({ width: 1080, height: 440, deviceScaleFactor: 2 });
await page.emulateMediaFeatures([{ name: "prefers-reduced-motion", value: "reduce" }]);
await page.goto(`${server.origin}/picture.html`);
await page.hover(".highlighted [data-description]");
const height = await page.evaluate(() => document.body.offsetHeight);
await page.screenshot({
  path: fileURLToPath(new URL("../../../../docs/picture.png", import.meta.url)),
  clip: { x: 0, y: 0, width: 1080, height },
  captureBeyondViewport: false,
});
await browser.close();
server.close();
