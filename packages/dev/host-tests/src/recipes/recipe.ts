// What must hold on the site of every recipe.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Server, serve } from "@fenceline/testing/server";
import type { HostCheck } from "../check.ts";
import { assertGuideWorks, newVisit } from "../guide-page.ts";
import { FIXTURES } from "../project.ts";
import { Reader } from "../sites/reader.ts";

/** A site under fixtures/recipes. It has a home page and /own/, and is given /guide/ and /hazards/. */
export interface Recipe extends Pick<HostCheck, "name" | "latest"> {
  /** Its folder. Default: the name. */
  fixture?: string;
  /** The site's folder in the fixture. The paths below count from it. */
  root?: string;
  /** Where a shared page goes, unless the site has its own. */
  placeOf(page: "guide" | "hazards"): string | undefined;
  /** More files to write. */
  files?: Record<string, string>;
  /** Arguments of `node`. */
  build: string[];
  output: string;
  /** Whether links are followed without loading a new document. */
  hasRouter: boolean;
  /** The key in `localStorage` of the site's own choice of light or dark. Without one, blocks follow the system. */
  schemeKey?: string;
  /** Checks what only this host has, with /own/ open. */
  checkOwn(reader: Reader): Promise<void>;
}

const PAGES = {
  guide: readFileSync(join(FIXTURES, "sites/pages/guide.md"), "utf8"),
  hazards: readFileSync(join(FIXTURES, "recipes/hazards.md"), "utf8"),
};

async function checkGuide(reader: Reader, { hasRouter }: Recipe): Promise<void> {
  const { page } = reader;
  await reader.open("/guide/");
  await assertGuideWorks(reader);

  await page.evaluate(() => localStorage.clear());
  await reader.open("/");
  await page.evaluate(() => Object.assign(window, { isFirstDocument: true }));
  await page.locator("a::-p-text(Read on)").click();
  await page.waitForSelector("pre.language-console");
  await page.waitForNetworkIdle();
  assert.equal(await page.evaluate(() => "isFirstDocument" in window), hasRouter);
  await assertGuideWorks(reader);
}

async function checkHazards(reader: Reader): Promise<void> {
  await reader.open("/hazards/");
  const [first] = await reader.texts(".fenceline > code");
  assert.equal(first, /```html\n(.*?)\n```/s.exec(PAGES.hazards)?.[1]);
}

async function checkOwn(reader: Reader, recipe: Recipe): Promise<void> {
  await reader.open("/own/");
  assert.deepEqual(await reader.texts("h2 .fl-inline .token.function"), ["listen"]);
  assert.deepEqual(await reader.texts(":has(> #numbered.fl-numbers) > .fl-title"), ["port.js"]);
  await recipe.checkOwn(reader);
}

async function checkLooks(reader: Reader, { schemeKey }: Recipe): Promise<void> {
  const { page } = reader;
  await reader.open("/");
  for (const [scheme, other] of [
    ["dark", "light"],
    ["light", "dark"],
  ] as const) {
    // The site's own choice must win over the system's.
    await reader.preferScheme(schemeKey ? other : scheme);
    if (schemeKey) await page.evaluate((key, value) => localStorage.setItem(key, value), schemeKey, scheme);
    await reader.open(scheme === "dark" ? "/guide/" : "/own/");
    await reader.assertScheme(scheme);
    await reader.screenshot(scheme);
  }
  await reader.preferScheme("light");
  await page.setViewport({ width: 375, height: 700 });
  await reader.open("/hazards/");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  await reader.screenshot("phone");
}

/** Webpack names a script after its route, such as `[[...path]]`, and our server does not decode addresses. */
async function serveSite(folder: string): Promise<Server> {
  const server = await serve(folder);
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" }))
    if (/\[.*\.js$/.test(file)) server.files.set(`/${encodeURI(file)}`, readFileSync(join(folder, file), "utf8"));
  return server;
}

export function checkOf(recipe: Recipe): HostCheck {
  const { name, fixture = name, root = "", latest, placeOf } = recipe;
  const run: HostCheck["run"] = async (project, browser) => {
    for (const page of ["guide", "hazards"] as const) {
      const place = placeOf(page);
      if (place) project.write(join(root, place), PAGES[page]);
    }
    for (const [file, text] of Object.entries(recipe.files ?? {})) project.write(join(root, file), text);
    const { stdout, stderr } = await project.run(["node", ...recipe.build], root, { NUXT_TELEMETRY_DISABLED: "1" });
    const log = stdout + stderr;
    project.write(`${name}.log`, log);

    // A build is slow, so one fault does not hide the next.
    const faults: unknown[] = [];
    const line = PAGES.hazards.split("\n").indexOf("```pyhton") + 1;
    const warning = `${placeOf("hazards")}:${line}: Unknown language "pyhton"`;
    const isOther = (each: string): boolean => /fenceline[\]:] /.test(each) && !each.includes(warning);
    if (!log.includes(warning) || log.split("\n").some(isOther))
      faults.push(new Error(`Of ours, the log must say only: ${warning}\n${log}`));

    const server = await serveSite(join(project.folder, root, recipe.output));
    for (const check of [checkGuide, checkHazards, checkOwn, checkLooks]) {
      const reader = new Reader(await newVisit(browser, server.origin), server.origin, name);
      try {
        // Hosts write inline scripts.
        await reader.page.setBypassCSP(true);
        await reader.page.setViewport({ width: 1300, height: 900 });
        await check(reader, recipe);
        assert.deepEqual(reader.complaints, []);
      } catch (cause) {
        faults.push(new Error([`On ${reader.page.url()}`, ...reader.complaints, (cause as Error).stack].join("\n")));
      }
      await reader.page.close();
    }
    server.close();
    if (faults.length > 0) throw new AggregateError(faults);
  };
  return { name, fixture: `recipes/${fixture}`, node24: true, latest, run };
}
