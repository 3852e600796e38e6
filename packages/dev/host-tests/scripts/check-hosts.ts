// Builds real sites from the packed tarball and uses them in a browser. Too slow for the quick suite.
// Arguments: the names of the checks to run; `--latest` for each host's latest release in place of the pinned one;
// `--keep DIR` to install in DIR and use that install again; `--jobs N` for the number of projects at a time.
import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { launchBrowser } from "@fenceline/testing/browser";
import type { Browser } from "puppeteer-core";
import type { HostCheck } from "../src/check.ts";
import { createProject, type Project } from "../src/project.ts";
import { packedTarball } from "../src/tarball.ts";

const { values, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { keep: { type: "string" }, latest: { type: "boolean" }, jobs: { type: "string", default: "2" } },
});

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

async function allChecks(): Promise<HostCheck[]> {
  const source = new URL("../src/", import.meta.url);
  const folders = readdirSync(source, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const indexes = folders.map(({ name }) => new URL(`${name}/index.ts`, source)).filter((url) => existsSync(url));
  return (await Promise.all(indexes.map((url) => import(url.href)))).flatMap((module) => module.checks);
}

/** A kept folder without the last run's files and caches, which would hide warnings. */
function cleared(folder: string): string {
  mkdirSync(folder, { recursive: true });
  const old = readdirSync(folder).filter((name) => name !== "node_modules");
  for (const name of [...old, "node_modules/.cache", "node_modules/.astro", "node_modules/.vite"])
    rmSync(join(folder, name), { recursive: true, force: true });
  return folder;
}

function projectFor(group: HostCheck[]): Promise<Project> {
  const { fixture } = group[0];
  const name = `fenceline-${(fixture ?? "empty").replaceAll("/", "-")}${values.latest ? "-latest" : ""}`;
  return createProject({
    fixture,
    folder: values.keep && cleared(join(values.keep, name)),
    node24: values.latest || group.some((check) => check.node24),
    packages: values.latest ? [...new Set(group.flatMap((check) => check.latest ?? []))] : [],
  });
}

/** Runs the checks of one fixture, and returns those that failed. */
async function runGroup(group: HostCheck[], browser: Browser): Promise<HostCheck[]> {
  const failed: HostCheck[] = [];
  let project: Project | undefined;
  for (const check of group) {
    const start = Date.now();
    try {
      project ??= await projectFor(group);
      await check.run(project, browser);
      console.log(`${check.name} works (${Math.round((Date.now() - start) / 1000)} s).`);
    } catch (error) {
      console.error(`${check.name} failed:`, error);
      failed.push(check);
    }
  }
  project?.remove();
  return failed;
}

const checks = await allChecks();
const unknown = names.find((name) => !checks.some((check) => check.name === name));
if (unknown) refuse(`There is no check "${unknown}". Choose from: ${checks.map(({ name }) => name).join(", ")}.`);
if (!/^[1-9]\d*$/.test(values.jobs)) refuse(`--jobs takes a number from 1, and got "${values.jobs}".`);

// An older major version has no later release to try, so `--latest` leaves it out unless it is named.
const chosen = checks.filter(({ name, latest }) =>
  names.length > 0 ? names.includes(name) : !values.latest || latest,
);
const fixtures = new Set(chosen.map((check) => check.fixture));
const queue = [...fixtures].map((fixture) => chosen.filter((check) => check.fixture === fixture));

/** Pages of one browser share the clipboard and the focus, so each worker has its own. */
async function work(): Promise<void> {
  const browser = await launchBrowser();
  for (let group = queue.shift(); group; group = queue.shift()) {
    // Hosts' servers have races of their own, so a failure must repeat itself in a new project.
    const failed = await runGroup(group, browser);
    if (failed.length > 0) console.log(`Trying once more: ${failed.map(({ name }) => name).join(", ")}.`);
    if ((await runGroup(failed, browser)).length > 0) process.exitCode = 1;
  }
  await browser.close();
}

await packedTarball();
await Promise.all(Array.from({ length: Math.min(Number(values.jobs), queue.length) }, work));
