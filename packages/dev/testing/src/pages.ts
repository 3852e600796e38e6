import { fileURLToPath } from "node:url";
import type { Page } from "puppeteer-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import type { BrowserName } from "./find-browser.ts";
import { type Server, serve } from "./server.ts";
import { puppeteerTabs, RECORD_ERRORS, type Tabs, webKitTabs } from "./tabs.ts";
import { whyNoWebKit } from "./webkit/find.ts";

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

/**
 * Starts a browser for the present suite. A test fails if its page throws or breaks the content policy. In WebKit a
 * page is a `WebKitPage`, and where WebKit is missing the suite's tests are skipped, with the reason.
 */
export function usePages(
  name: BrowserName | "webkit" = "chrome",
  folder: string | (() => string) = DIST,
): Open & { visit(path: string, width?: number): Promise<Page> } {
  const missing = name === "webkit" && whyNoWebKit();
  let tabs: Tabs | undefined;
  let server: Server;
  let count = 0;

  beforeAll(async () => {
    if (missing) return console.warn(missing);
    server = await serve(typeof folder === "string" ? folder : folder());
    server.files.set("/record-errors.js", RECORD_ERRORS).set("/blank.html", "<!doctype html><body>");
    tabs = await (name === "webkit" ? webKitTabs() : puppeteerTabs(name, server.origin));
  });
  if (missing) beforeEach(({ skip }) => skip(missing));
  afterEach(async () => expect((await tabs?.closeAll()) ?? []).toEqual([]));
  afterAll(async () => {
    await tabs?.quit();
    server?.close();
  });

  const visit = (path: string, width = 800, touch = false): Promise<Page> =>
    (tabs as Tabs).open(server.origin + path, width, touch);

  const open: Open = (body, { script = "", css = "", styled = true, html = "", width, touch, hash = "" } = {}) => {
    const path = `/page-${++count}`;
    server.files
      .set(`${path}.css`, css)
      .set(`${path}.js`, script)
      .set(
        `${path}.html`,
        `<!doctype html><html lang="en" ${html}><meta name="viewport" content="width=device-width"><title>Test</title>
${name === "webkit" ? '<script src="/record-errors.js"></script>' : ""}
${styled ? '<link rel="stylesheet" href="/style.css">' : ""}<link rel="stylesheet" href="${path}.css">
<script type="module" src="${path}.js"></script><body>${body}`,
      );
    return visit(`${path}.html${hash}`, width, touch);
  };
  return Object.assign(open, { visit });
}
