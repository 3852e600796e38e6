import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { serve } from "@fenceline/testing/server";
import type { Browser } from "puppeteer-core";
import { newVisit } from "../guide-page.ts";
import { FIXTURES, type Project } from "../project.ts";
import { Reader } from "./reader.ts";
import { checkExtras, checkGuide, checkLog, checkSchemes, PAGES } from "./shared-pages.ts";
import type { Site } from "./site.ts";

/** The numbers that successive tries write into a file. */
const EDITS = [2026, 2027, 2028];

async function asReader(browser: Browser, origin: string, site: Site, use: (reader: Reader) => Promise<void>) {
  const reader = new Reader(await newVisit(browser, origin), origin, site.name);
  try {
    // Hosts write inline scripts.
    await reader.page.setBypassCSP(true);
    await reader.page.setViewport({ width: 1300, height: 900 });
    await reader.preferScheme("light");
    await use(reader);
  } catch (cause) {
    throw new Error([`On ${reader.page.url()}`, ...reader.complaints, (cause as Error).stack].join("\n"));
  } finally {
    await reader.page.close();
  }
}

/** Builds a site and uses it. */
export async function checkSite(site: Site, project: Project, browser: Browser): Promise<void> {
  const { root = "" } = site;
  if (site.files) {
    const filter = (path: string): boolean => !/(?:package\.json|pnpm-lock\.yaml)$/.test(path);
    cpSync(join(FIXTURES, "sites", site.files), join(project.folder, root), { recursive: true, filter });
  }
  for (const file of readdirSync(PAGES))
    project.write(join(root, site.placeOf(file)), readFileSync(join(PAGES, file), "utf8"));
  const { stdout, stderr } = await project.run(["node", ...site.build], root, site.env);
  const log = stdout + stderr;
  project.write(`${site.name}.log`, log);
  checkLog(log, site);

  const server = await serve(join(project.folder, root, site.output));
  const faults: unknown[] = [];
  // A build is slow, so one fault does not hide the next.
  const note = (fault: unknown) => faults.push(fault);
  for (const check of [checkGuide, checkExtras, (reader: Reader) => site.checkOwn(reader, log), checkSchemes])
    await asReader(browser, server.origin, site, async (reader) => {
      await check(reader, site);
      assert.deepEqual(reader.complaints, []);
    }).catch(note);
  server.close();
  if (site.keepsPages) await checkRebuild(site, project).catch(note);
  if (site.serve) await checkWatching(site, site.serve, project, browser).catch(note);
  if (site.refusal) {
    const build = project.run(["node", ...site.build], root, { ...site.env, ...site.refusal.env });
    await assert.rejects(build, site.refusal.message).catch(note);
  }
  if (faults.length > 0) throw new AggregateError(faults);
}

/** A second build shows an included file as it is now. */
async function checkRebuild(site: Site, project: Project): Promise<void> {
  const { root = "" } = site;
  project.write(join(root, site.placeOf("_included.js")), "export const rebuilt = true;\n");
  await project.run(["node", ...site.build], root, site.env);
  const page = readFileSync(join(project.folder, root, site.output, site.urlOf("extras"), "index.html"), "utf8");
  assert.ok(page.includes("rebuilt"), "The second build shows the old text of an included file.");
}

/** Under the development server, a page follows an edit to a fence, and the file that it includes. */
async function checkWatching(site: Site, args: string[], project: Project, browser: Browser): Promise<void> {
  const { root = "" } = site;
  const server = await project.start([...args, "--port", String(await freePort())], root, site.env);
  await asReader(browser, server.origin, site, async (reader) => {
    const { page } = reader;
    page.setDefaultTimeout(180_000);
    // Docusaurus prints its address before it listens there.
    const deadline = Date.now() + 180_000;
    while (Date.now() < deadline && !(await fetch(server.origin).catch(() => undefined))) await setTimeout(200);
    await page.goto(server.origin + site.urlOf("extras"));
    await page.waitForSelector("#included");
    await page.waitForNetworkIdle();
    await reader.assertScheme("light");
    const extras = readFileSync(join(PAGES, "extras.md"), "utf8");
    /** Vite reloads the page by itself as it finds a host's dependencies, and a page that is loading misses a change. */
    const edit = async (file: string, textWith: (number: number) => string, within: string): Promise<void> => {
      for (const number of EDITS) {
        project.write(join(root, site.placeOf(file)), textWith(number));
        try {
          await page.waitForSelector(`${within} .token.number::-p-text(${number})`, { timeout: 30_000 });
          return;
        } catch (error) {
          if (number === EDITS.at(-1)) throw error;
        }
      }
    };
    await edit("extras.md", (number) => extras.replace("total += 2;", `total += ${number};`), "#states");
    if (site.missesIncluded) return;
    await page.waitForNetworkIdle();
    await edit("_included.js", (number) => `export const answer = ${number};\n`, "#included");
  }).finally(server.stop);
}

async function freePort(): Promise<number> {
  const server = await serve(PAGES);
  server.close();
  return Number(new URL(server.origin).port);
}
