import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "puppeteer-core";
import type { Visit } from "../guide-page.ts";
import { ROOT } from "../run.ts";

/** Someone who uses a built site in a browser. */
export class Reader implements Visit {
  readonly page: Page;
  readonly complaints: string[];

  constructor(
    visit: Visit,
    private readonly origin: string,
    private readonly siteName: string,
  ) {
    ({ page: this.page, complaints: this.complaints } = visit);
  }

  /** Loads a page, and waits until its scripts have nothing more to fetch. */
  async open(path: string): Promise<void> {
    await this.page.goto(this.origin + path, { waitUntil: "networkidle0" });
  }

  texts(selector: string): Promise<(string | null)[]> {
    return this.page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent));
  }

  attributes(selector: string, name: string): Promise<(string | null)[]> {
    return this.page.$$eval(selector, (nodes, name) => nodes.map((node) => node.getAttribute(name)), name);
  }

  /** The text of some lines, without their line ends. */
  async lines(selector: string): Promise<(string | undefined)[]> {
    return (await this.texts(selector)).map((text) => text?.trim());
  }

  async assertScheme(scheme: "light" | "dark"): Promise<void> {
    const [background, keyword, text] = await this.page.$eval("pre.fenceline:has(.token.keyword)", (pre) => [
      getComputedStyle(pre).backgroundColor,
      getComputedStyle(pre.querySelector(".token.keyword") as Element).color,
      getComputedStyle(pre.querySelector("code") as Element).color,
    ]);
    const isLight = (colour: string): boolean => Number(/\d+/.exec(colour)?.[0]) > 128;
    const found = `Expected ${scheme} blocks, but got ${text} on ${background}.`;
    assert.deepEqual([isLight(background), isLight(text)], [scheme === "light", scheme === "dark"], found);
    assert.notEqual(keyword, text);
  }

  preferScheme(value: "light" | "dark"): Promise<void> {
    return this.page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);
  }

  async screenshot(name: string): Promise<void> {
    const folder = join(ROOT, "screenshots/hosts");
    mkdirSync(folder, { recursive: true });
    await this.page.screenshot({ path: `${folder}/${this.siteName}-${name}.png`, fullPage: true });
  }
}
