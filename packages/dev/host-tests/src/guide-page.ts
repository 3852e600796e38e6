// Every sample site has the same guide, so one check serves them all.
import assert from "node:assert/strict";
import type { Browser, Page } from "puppeteer-core";

export interface Visit {
  page: Page;
  /** Exceptions, and whatever went to the console as an error or a warning. */
  complaints: string[];
}

/** A blank page that may use the clipboard on an origin. */
export async function newVisit(browser: Browser, origin: string): Promise<Visit> {
  await browser.defaultBrowserContext().overridePermissions(origin, ["clipboard-read", "clipboard-sanitized-write"]);
  const page = await browser.newPage();
  const complaints: string[] = [];
  page.on("pageerror", (error) => complaints.push(String(error)));
  page.on("console", (message) => {
    const isIcon = message.location().url?.endsWith("/favicon.ico");
    if (["error", "warn"].includes(message.type()) && !isIcon) complaints.push(message.text());
  });
  return { page, complaints };
}

/** Opens a page and waits until the client has added its buttons. */
export async function visit(browser: Browser, url: string): Promise<Visit> {
  const { page, complaints } = await newVisit(browser, new URL(url).origin);
  await page.goto(url);
  await page.waitForSelector(".fl-copy").catch((cause) => {
    throw new Error(`The client did not start on ${url}. ${complaints.join("\n")}`, { cause });
  });
  return { page, complaints };
}

/** The code that can be seen within some elements. */
export function shownCode(page: Page, selector: string): Promise<(string | null)[]> {
  return page.$$eval(`${selector} pre > code`, (nodes) =>
    nodes.filter((node) => node.checkVisibility({ visibilityProperty: true })).map((node) => node.textContent),
  );
}

/** Throws unless the guide shows the author's text, is styled, and works under the reader's hands. */
export async function assertGuideWorks({ page, complaints }: Visit, copied = "whoami"): Promise<void> {
  const blocks = await page.$$eval("pre", (elements) =>
    elements.map((pre) => ({
      text: pre.querySelector("code")?.textContent,
      highlighted: [...pre.querySelectorAll(".fl-line")].flatMap((line, index) =>
        line.matches(".highlighted") ? String(index + 1) : [],
      ),
      buttons: (pre.closest(".fl-frame") ?? pre).querySelectorAll(".fl-copy").length,
    })),
  );
  assert.deepEqual(blocks, [
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the sample's own text
    { text: "function greet(name: string) {\n\treturn `<b>${name}</b> &amp; {}`;\n}", highlighted: ["2"], buttons: 1 },
    { text: "$ whoami\nguest", highlighted: [], buttons: 1 },
    { text: 'const port = 80;\nconst host = "localhost";\nlisten(port, host);', highlighted: ["1", "3"], buttons: 1 },
    { text: "npm install fenceline", highlighted: [], buttons: 1 },
    { text: "pnpm add fenceline", highlighted: [], buttons: 1 },
  ]);
  assert.equal(await page.$eval(".fl-title", (title) => title.textContent), "greet.ts");
  const colourOf = (selector: string): Promise<string> => page.$eval(selector, (node) => getComputedStyle(node).color);
  assert.notEqual(await colourOf(".token.keyword"), await colourOf("pre"));

  await page.hover("pre.language-console");
  await page.click(":is(pre.language-console, .fl-frame:has(> .language-console)) .fl-copy");
  await page.waitForFunction(async (text) => (await navigator.clipboard.readText()) === text, {}, copied);
  // The next page to be checked shares the clipboard.
  await page.evaluate(() => navigator.clipboard.writeText(""));

  const isShown = (selector: string): Promise<boolean[]> =>
    page.$$eval(selector, (nodes) => nodes.map((node) => node.checkVisibility()));
  assert.deepEqual(await isShown(".fl-fold .token.keyword"), [false]);
  await page.click(".fl-fold-switch");
  assert.deepEqual(await isShown(".fl-fold .token.keyword"), [true]);
  await page.click("[role=tab]:last-child");
  assert.deepEqual(await shownCode(page, "[data-group]"), ["pnpm add fenceline"]);

  assert.deepEqual(complaints, []);
}
