// Writes each page of the manual to screenshots/, in light, dark and at phone width.
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { launchBrowser } from "@fenceline/testing/browser";
import { serve } from "@fenceline/testing/server";
import { buildSite } from "../src/build.ts";
import { PAGE_NAMES } from "../src/contents.ts";

const VIEWS = { light: [1280, "light"], dark: [1280, "dark"], phone: [360, "light"] } as const;
const site = fileURLToPath(new URL("../dist", import.meta.url));
const output = fileURLToPath(new URL("../../../../screenshots", import.meta.url));

await buildSite(site);
mkdirSync(output, { recursive: true });
const [browser, server] = await Promise.all([launchBrowser(), serve(site)]);
const page = await browser.newPage();
for (const name of process.argv.length > 2 ? process.argv.slice(2) : PAGE_NAMES) {
  for (const [view, [width, scheme]] of Object.entries(VIEWS)) {
    await page.setViewport({ width, height: 800, hasTouch: view === "phone" });
    await page.emulateMediaFeatures([
      { name: "prefers-color-scheme", value: scheme },
      { name: "prefers-reduced-motion", value: "reduce" },
    ]);
    await page.goto(`${server.origin}/${name}.html`);
    await page.evaluate(() => document.fonts.ready);
    // The picture is of the whole page, with no scrolling.
    await page.evaluate(() => document.documentElement.style.setProperty("--fl-offscreen", "visible"));
    await page.screenshot({ path: `${output}/${name}-${view}.png`, fullPage: true });
  }
}
await browser.close();
server.close();
