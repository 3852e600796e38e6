// What a browser shows with GitHub's theme. Only the stylesheet knows which kinds of token have a colour.
import { readFileSync } from "node:fs";
import { defaultRenderer } from "@fenceline/core/default-renderer";
import type { launchBrowser } from "@fenceline/testing/browser";
import type { Fence } from "./corpus.ts";

export type Page = Awaited<ReturnType<Awaited<ReturnType<typeof launchBrowser>>["newPage"]>>;

export interface Painted {
  /** The code as it is shown: without prompts, and with an empty line for each line of output. */
  text: string;
  /** For each UTF-16 unit, `1` if it is in the foreground colour and `0` if not. */
  plain: string;
}

const DIST = new URL("../../../../dist/", import.meta.url);

export async function paint(page: Page, fences: Fence[]): Promise<Painted[]> {
  const css = ["style.css", "themes/github-light.css"].map((file) => readFileSync(new URL(file, DIST), "utf8"));
  const blocks = [{ language: "text", text: "plain" }, ...fences].map(({ language, text }) =>
    defaultRenderer.renderCodeBlock({ language, code: text, directives: false, onWarning() {} }),
  );
  await page.setContent(`<html class="light"><style>${css.join("")}</style>${blocks.join("")}`);
  return page.$$eval("pre > code", ([reference, ...codes]) => {
    const foreground = getComputedStyle(reference).color;
    return codes.map((code) => {
      const painted = { text: "", plain: "" };
      const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
      for (let node = walker.nextNode(); node; node = walker.nextNode()) {
        const parent = node.parentElement as Element;
        const text = parent.closest(".fl-output, .fl-prefix")
          ? (node as Text).data.replace(/[^\n]/g, "")
          : (node as Text).data;
        painted.text += text;
        painted.plain += (getComputedStyle(parent).color === foreground ? "1" : "0").repeat(text.length);
      }
      return painted;
    });
  });
}
