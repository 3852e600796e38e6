// What must hold on the pages that every sample site has.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { assertGuideWorks, shownCode } from "../guide-page.ts";
import { FIXTURES } from "../project.ts";
import type { Reader } from "./reader.ts";
import type { Site } from "./site.ts";

export const PAGES = join(FIXTURES, "sites/pages");
const extras = readFileSync(join(PAGES, "extras.md"), "utf8");

export function checkLog(log: string, site: Site): void {
  const line = extras.split("\n").indexOf("```pyhton") + 1;
  const warning = `${site.placeOf("extras.md")}:${line}: Unknown language "pyhton"`;
  assert.ok(log.includes(warning), `The log does not say: ${warning}\n${log}`);
}

export async function checkGuide(reader: Reader, site: Site): Promise<void> {
  const { page } = reader;
  await reader.open(site.urlOf("guide"));
  await assertGuideWorks(reader, site.copiedSession);

  await page.evaluate(() => localStorage.clear());
  await reader.open("/");
  await page.evaluate(() => Object.assign(window, { isFirstDocument: true }));
  await page.locator("a::-p-text(Guide)").click();
  await page.waitForSelector("pre.language-console");
  // The browser may never report the end of a request that the last page began, such as a prefetch.
  await page.waitForNetworkIdle({ idleTime: 200, timeout: 10_000 }).catch(() => {});
  assert.equal(await page.evaluate(() => "isFirstDocument" in window), site.hasRouter);
  await assertGuideWorks(reader, site.copiedSession);
}

export async function checkExtras(reader: Reader, site: Site): Promise<void> {
  const { page } = reader;
  await reader.open(site.urlOf("extras"));
  assert.deepEqual(await reader.texts("#hazards > code"), [/id=hazards\n(.*?)\n```/s.exec(extras)?.[1]]);
  assert.deepEqual(await reader.texts(":has(> #hazards) > .fl-title"), ["{{ title }} $& <b>"]);
  assert.deepEqual(await reader.texts(".fl-inline"), ["let x = {}"]);
  assert.deepEqual(await reader.texts("#included > code"), ["export const answer = 42;"]);

  await page.hover("#typed code ::-p-text(port)");
  const tooltip = await page.waitForSelector(".fl-tooltip", { visible: true });
  assert.match(
    String(await tooltip?.evaluate((node) => node.textContent)),
    /port: 443.*Shows {{ x }} as <b>text<\/b>/s,
  );

  await page.locator("[role=tab]::-p-text(yarn)").click();
  assert.deepEqual(await shownCode(page, ".fl-group"), ["yarn add fenceline"]);

  // A host's own rules for `.highlighted` must not move a line.
  const starts = await page.$$eval("#states .fl-line", (lines) =>
    lines.map((line) => line.querySelector(".token, a")?.getBoundingClientRect().left ?? 0),
  );
  assert.equal(starts[0], starts[3]);
}

export async function checkSchemes(reader: Reader, site: Site): Promise<void> {
  const { page } = reader;
  await reader.open(site.urlOf("extras"));
  for (const [scheme, other] of [
    ["dark", "light"],
    ["light", "dark"],
  ] as const) {
    // The site's own switch must win over the system's.
    await reader.preferScheme(site.switchScheme ? other : scheme);
    await site.switchScheme?.(reader, scheme);
    await reader.assertScheme(scheme);
    await reader.screenshot(scheme);
  }
  await reader.preferScheme("light");

  const viewport = page.viewport();
  await page.setViewport({ width: 375, height: 700 });
  await reader.open(site.urlOf("extras"));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  await reader.screenshot("phone");
  await page.setViewport(viewport);
}
