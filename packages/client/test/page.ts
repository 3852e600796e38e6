import { parseFence, renderCodeBlock } from "fenceline";
import fenceline from "fenceline/marked";
import { Marked } from "marked";

export const fence = (info, code, more) => renderCodeBlock({ ...parseFence(info), code, ...more });

export const markdown = (text, options) => new Marked(fenceline(options)).parse(text);
/** Markdown for a group of three tabs, each taller than the last. */
export const group = (name, verb = "add") =>
  ["npm", "pnpm", "yarn"]
    .map(
      (tool, index) =>
        `~~~sh [${tool}] group=${name} id=${tool}-${verb}\n${tool} ${verb}${"\n#".repeat(index * 3)}\n~~~\n\n`,
    )
    .join("");

/** The first line of each of these elements that a reader sees. */
export const visible = (page, selector) =>
  page.$$eval(selector, (all) =>
    all
      .filter((element) => element.checkVisibility({ visibilityProperty: true }) && element.offsetHeight > 0)
      .map((element) => element.textContent.trim().split("\n")[0]),
  );

export const AUTO = { script: 'import "/client/auto.js";' };
/** Runs a script with the client's exports in scope, and on `window` for the test. */
export const withClient = (script = "") => ({
  script: `import * as client from "/client/index.js"; Object.assign(window, client); ${script}`,
});

/** A page whose client comes only when the test calls `start()`. */
export const LATE = { script: 'window.start = () => import("/client/auto.js").then(() => {});' };

export const box = (page, selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());
export const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** What each visible copy button copies. */
export const copies = (page) =>
  page.$$eval(".fl-copy", (buttons) => {
    const all = [];
    navigator.clipboard.writeText = async (text) => all.push(text);
    for (const button of buttons) if (button.checkVisibility({ visibilityProperty: true })) button.click();
    return all;
  });

export const texts = (page, selector) => page.$$eval(selector, (all) => all.map((element) => element.textContent));

/** The middle of the nth occurrence of a text in the first block. */
export function pointAt(page, text, nth = 0) {
  return page.$eval(
    "pre code",
    (code, text, nth) => {
      let offset = -1;
      for (let count = 0; count <= nth; count++) offset = code.textContent.indexOf(text, offset + 1);
      offset += text.length >> 1;
      const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
      while (walker.nextNode() && offset >= walker.currentNode.length) offset -= walker.currentNode.length;
      const range = new Range();
      range.setStart(walker.currentNode, offset);
      range.setEnd(walker.currentNode, offset + 1);
      const { left, top, width, height } = range.getBoundingClientRect();
      return [left + width / 2, top + height / 2];
    },
    text,
    nth,
  );
}

export const hover = async (page, text, nth) => page.mouse.move(...(await pointAt(page, text, nth)));
export const click = async (page, text, nth) => page.mouse.click(...(await pointAt(page, text, nth)));
