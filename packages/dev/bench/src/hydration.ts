import { fileURLToPath } from "node:url";
import { launchBrowser } from "@fenceline/testing/browser";
import { serve } from "@fenceline/testing/server";
import { renderCodeBlock } from "fenceline";
import { heading, ms, row } from "./report.ts";
import { median } from "./timing.ts";

const BLOCKS = 500;
const LINES = [1, 20];

/** What grows with the tokens is only the browser's own search for the blocks. */
export async function hydration(): Promise<void> {
  const [browser, server] = await Promise.all([
    launchBrowser(),
    serve(fileURLToPath(new URL("../../../../dist", import.meta.url))),
  ]);
  const page = await browser.newPage();
  const times = LINES.map((): number[] => []);
  for (let round = 0; round < 7; round++) {
    for (const [index, lines] of LINES.entries()) {
      server.files.set(
        "/page.html",
        renderCodeBlock({ language: "js", code: "f(a[1]);\n".repeat(lines) }).repeat(BLOCKS),
      );
      await page.goto(`${server.origin}/page.html`);
      const elapsed = await page.evaluate(`import("/client/index.js").then(({ hydrate }) => {
        const start = performance.now();
        hydrate();
        return performance.now() - start;
      })`);
      times[index].push(elapsed as number);
    }
  }
  await browser.close();
  server.close();
  const [few, many] = times.map(median);
  heading(`Hydrating ${BLOCKS} blocks:`);
  row(`time with ${LINES[1]} times the tokens`, many / few, "×", `${ms(few)}, ${ms(many)}`);
}
