// Every sample site has the same guide, so one check serves them all.
import assert from "node:assert/strict";
import type { Browser, Page } from "puppeteer-core";

export interface Visit {
  page: Page;
  /** Exceptions, and whatever went to the console as an error or a warning. */
  complaints: string[];
}

/** Opens a page and waits until the client has added its buttons. */
export async function visit(browser: Browser, url: string): Promise<Visit> {
  const { origin } = new URL(url);
  await browser.defaultBrowserContext().overridePermissions(origin, ["clipboard-read", "clipboard-sanitized-write"]);
  const page = await browser.newPage();
  const complaints: string[] = [];
  page.on("pageerror", (error) => complaints.push(String(error)));
  page.on("console", (message) => {
    const isIcon = message.location().url?.endsWith("/favicon.ico");
    if (["error", "warn"].includes(message.type()) && !isIcon) complaints.push(message.text());
  });
  await page.goto(url);
  await page.waitForSelector(".fl-copy").catch((cause) => {
    throw new Error(`The client did not start on ${url}. ${complaints.join("\n")}`, { cause });
  });
  return { page, complaints };
}

/** Throws unless the guide shows the author's text, is styled, and works under the reader's hands. */
export async function assertGuideWorks({ page, complaints }: Visit): Promise<void> {
  const blocks = await page.$$eval("pre", (elements) =>
    elements.map((pre) => ({
      text: pre.querySelector("code")?.textContent,
      highlighted: [...pre.querySelectorAll<HTMLElement>(".highlighted")].map((line) => line.dataset.line),
      buttons: pre.querySelectorAll(".fl-copy").length,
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
  await page.click("pre.language-console .fl-copy");
  await page.waitForFunction(async () => (await navigator.clipboard.readText()) === "whoami");
  // The next page to be checked shares the clipboard.
  await page.evaluate(() => navigator.clipboard.writeText(""));

  const isShown = (selector: string): Promise<boolean[]> =>
    page.$$eval(selector, (nodes) => nodes.map((node) => node.checkVisibility()));
  assert.deepEqual(await isShown(".fl-fold .fl-line"), [false]);
  await page.click(".fl-fold-switch");
  assert.deepEqual(await isShown(".fl-fold .fl-line"), [true]);
  await page.click("[role=tab]:last-child");
  assert.deepEqual(await isShown("[data-group] pre"), [false, true]);

  assert.deepEqual(complaints, []);
}
