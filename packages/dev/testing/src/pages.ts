import { fileURLToPath } from "node:url";
import type { Browser, Page } from "puppeteer-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchBrowser } from "./browser.ts";
import type { BrowserName } from "./find-browser.ts";
import { type Server, serve } from "./server.ts";

export const DIST = fileURLToPath(new URL("../../../../dist", import.meta.url));

export interface PageOptions {
  /** A module to run. The built package is at the server's root: `import … from "/client/index.js"`. */
  script?: string;
  /** Loaded after the stylesheet. */
  css?: string;
  /** `false` leaves out Fenceline's stylesheet. */
  styled?: boolean;
  /** Attributes of `<html>`. */
  html?: string;
  width?: number;
  touch?: boolean;
  hash?: string;
}

export type Open = (body: string, options?: PageOptions) => Promise<Page>;

/** Starts a browser for the present suite. A test fails if its page throws or breaks the content policy. */
export function usePages(
  name: BrowserName = "chrome",
  folder: string | (() => string) = DIST,
): Open & { visit(path: string, width?: number): Promise<Page> } {
  let browser: Browser;
  let server: Server;
  let count = 0;
  const pages: Page[] = [];
  const errors: string[] = [];

  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(name), serve(typeof folder === "string" ? folder : folder())]);
    if (name === "chrome")
      await browser
        .defaultBrowserContext()
        .overridePermissions(server.origin, ["clipboard-read", "clipboard-sanitized-write"]);
  });
  afterEach(async () => {
    await Promise.all(pages.splice(0).map((page) => page.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  async function visit(path: string, width = 800, touch = false): Promise<Page> {
    const page = await browser.newPage();
    pages.push(page);
    page.on("pageerror", (error) => errors.push(String(error)));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.setViewport({ width, height: 600, ...(touch && { hasTouch: true, isMobile: true }) });
    await page.goto(server.origin + path);
    return page;
  }

  const open: Open = (body, { script = "", css = "", styled = true, html = "", width, touch, hash = "" } = {}) => {
    const path = `/page-${++count}`;
    server.files
      .set(`${path}.css`, css)
      .set(`${path}.js`, script)
      .set(
        `${path}.html`,
        `<!doctype html><html lang="en" ${html}><meta name="viewport" content="width=device-width"><title>Test</title>
${styled ? '<link rel="stylesheet" href="/style.css">' : ""}<link rel="stylesheet" href="${path}.css">
<script type="module" src="${path}.js"></script><body>${body}`,
      );
    return visit(`${path}.html${hash}`, width, touch);
  };
  return Object.assign(open, { visit });
}
