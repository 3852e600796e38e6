import assert from "node:assert/strict";
import { join } from "node:path";
import { serve } from "@fenceline/testing/server";
import type { Browser, Page } from "puppeteer-core";
import { newVisit } from "../guide-page.ts";
import type { Project } from "../project.ts";
import { Reader } from "../sites/reader.ts";

/** Each fixture has this code. */
export const SAMPLE = 'def greet(name):\n    # <b> & "é"\n\n    return f"Hi {name}"';

/** What a block shows. What it does not have is left out. */
export interface Shown {
  language: string;
  text: string;
  title?: string;
  first?: number;
  highlighted?: number[];
  callouts?: string[];
}

export interface BuiltSite {
  /** Also the folder, in the project, that it is built into. */
  name: string;
  /** Writes the site. `origin` is where it will be served. */
  build(output: string, origin: string): Promise<unknown>;
  /** A pattern for each line of the summary. */
  summary: RegExp[];
  /** Brings the reader to the page with the blocks. Default: opens the home page. */
  enter?(reader: Reader): Promise<void>;
  blocks: Shown[];
  /** Ids that the generator wrote, to which links may lead. */
  ids?: string[];
  checkOwn?(reader: Reader): Promise<void>;
}

/** Builds a site, rewrites it with the installed command, and reads it on a dark system, which its pages ignore. */
export async function checkBuiltSite(site: BuiltSite, project: Project, browser: Browser): Promise<void> {
  const output = join(project.folder, "built", site.name);
  const server = await serve(output);
  const { page, complaints } = await newVisit(browser, server.origin);
  try {
    await site.build(output, server.origin);
    const rewrite = () => project.run(["node", "node_modules/fenceline/dist/cli.js", "--site", output]);
    const lines = (await rewrite()).stdout.trimEnd().split("\n");
    assert.equal(lines.length, site.summary.length, lines.join("\n"));
    for (const [index, line] of lines.entries()) assert.match(line, site.summary[index]);
    assert.match((await rewrite()).stdout, /^Rendered 0 blocks in 0 of/);
    if (site.blocks.length === 0) return;

    const reader = new Reader({ page, complaints }, server.origin, site.name);
    await keepToOrigin(page, server.origin);
    await page.setViewport({ width: 1300, height: 1000 });
    await reader.preferScheme("dark");
    await (site.enter?.(reader) ?? reader.open("/"));
    await page.waitForSelector(".fl-copy");
    assert.deepEqual(await shownBlocks(page), site.blocks);
    await reader.assertScheme("light");
    assert.deepEqual(await copyButtons(page), Array(site.blocks.length).fill(1));
    assert.equal(await copied(page, 0), SAMPLE);
    assert.deepEqual(
      await page.evaluate((ids) => ids.filter((id) => !document.getElementById(id)), site.ids ?? []),
      [],
    );
    await site.checkOwn?.(reader);
    await reader.screenshot("blocks");
    // Themes link fonts and icons from elsewhere.
    assert.deepEqual(
      complaints.filter((complaint) => !complaint.startsWith("Failed to load resource")),
      [],
    );
  } catch (cause) {
    throw new Error(`In ${site.name}: ${[...complaints, (cause as Error).stack].join("\n")}`);
  } finally {
    await page.close();
    server.close();
  }
}

async function keepToOrigin(page: Page, origin: string): Promise<void> {
  // Themes write inline styles and scripts.
  await page.setBypassCSP(true);
  await page.setRequestInterception(true);
  page.on("request", (request) =>
    request.url().startsWith(origin) || request.url().startsWith("data:") ? request.continue() : request.abort(),
  );
}

async function shownBlocks(page: Page): Promise<Shown[]> {
  const blocks = await page.$$eval("pre.fenceline", (all) =>
    all.map((pre) => {
      const code = pre.querySelector(":scope > code")?.cloneNode(true) as Element;
      for (const annotation of code.querySelectorAll(".md-annotation")) annotation.replaceWith("⊕");
      const lines = [...code.querySelectorAll<HTMLElement>(".fl-line")];
      return {
        language: /language-(\S+)/.exec(pre.className)?.[1],
        text: code.textContent,
        title: pre.closest(".fl-frame")?.querySelector(".fl-title")?.textContent,
        first: Number(lines[0].dataset.line),
        highlighted: lines.flatMap((line, index) => (line.matches(".highlighted") ? index + 1 : [])),
        callouts: [...pre.querySelectorAll("[data-callout]")].map((mark) => getComputedStyle(mark, "::after").content),
      };
    }),
  );
  const isPresent = ([, value]: [string, unknown]): boolean =>
    Array.isArray(value) ? value.length > 0 : Boolean(value);
  return blocks.map((block) => Object.fromEntries(Object.entries(block).filter(isPresent)) as unknown as Shown);
}

/** For each block, how many buttons it shows, whoever added them. */
function copyButtons(page: Page): Promise<number[]> {
  return page.$$eval("pre.fenceline", (all) =>
    all.map((pre) => {
      const buttons = (pre.closest(".highlight") ?? pre.closest(".fl-frame") ?? pre).querySelectorAll("button");
      return [...buttons].filter((button) => button.checkVisibility()).length;
    }),
  );
}

/** What the button of one block copies. */
export async function copied(page: Page, index: number): Promise<string> {
  const button = (await page.$$(".fl-copy"))[index];
  await button.click();
  await page.waitForFunction((pressed) => pressed.getAttribute("data-state") === "copied", {}, button);
  return page.evaluate(() => navigator.clipboard.readText());
}
