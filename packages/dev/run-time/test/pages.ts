import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DIST, usePages } from "@fenceline/testing";
import { afterAll, beforeAll } from "vitest";
import { bundleApp } from "../src/bundle-app.ts";

/** Bundles one app for the present suite. Each page that is opened runs it, after any script of its own. */
export function useApp(source, browser = undefined) {
  const folder = mkdtempSync(join(tmpdir(), "fenceline-app-"));
  beforeAll(async () => {
    for (const [path, text] of await bundleApp(source)) writeFileSync(folder + path, text);
    cpSync(`${DIST}/style.css`, join(folder, "style.css"));
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  const open = usePages(browser, folder);
  return async (body = '<div id="app"></div>', options = {}) => {
    const page = await open(body, { script: 'import "/app.js"; window.isReady = true;', ...options });
    await page.waitForFunction("window.isReady");
    return page;
  };
}
