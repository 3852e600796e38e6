import { parseFence, renderCodeBlock } from "fenceline";

export const fence = (info, code, more) => renderCodeBlock({ ...parseFence(info), code, ...more });

export const AUTO = { script: 'import "/client/auto.js";' };
/** Runs a script with the client's exports in scope, and on `window` for the test. */
export const withClient = (script = "") => ({
  script: `import * as client from "/client/index.js"; Object.assign(window, client); ${script}`,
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
