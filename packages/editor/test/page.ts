import type { Open, PageOptions } from "@fenceline/testing";

type Page = Awaited<ReturnType<Open>>;

/** In the page, each export of the editor and the client is a global. */
const GLOBALS = `import * as api from "/editor/index.js";
import * as client from "/client/index.js";
Object.assign(window, api, client);`;

export function openWithApi(open: Open, body = "", options: PageOptions = {}): Promise<Page> {
  return open(body, { ...options, script: GLOBALS + (options.script ?? "") });
}

/**
 * Replaces the page's `editor` by a focused one. In `text`, `|` is the caret, and `^` is the anchor of a selection.
 * `changes` collects its change events.
 */
export function start(page: Page, text: string, options = {}): Promise<void> {
  return page.evaluate(
    (text, options) => {
      window.editor?.destroy();
      window.editor = createEditor(document.body, { value: text.replace(/[|^]/g, ""), language: "js", ...options });
      window.changes = [];
      editor.on("change", (change) => changes.push(change));
      const caret = Math.max(0, text.replace("^", "").indexOf("|"));
      editor.setSelection(text.includes("^") ? text.replace("|", "").indexOf("^") : caret, caret);
      editor.focus();
      return editor.ready;
    },
    text,
    options,
  );
}

/** The text with its selection, written as for `start`. Throws if the lines, the field and the value disagree. */
export function state(page: Page): Promise<string> {
  return page.evaluate(() => {
    const { value } = editor;
    const drawn = [...editor.container.querySelectorAll(".fl-line")].map((line) => line.textContent);
    const expected = value.split("\n").map((line, row, all) => (row < all.length - 1 ? `${line}\n` : line));
    if (JSON.stringify(drawn) !== JSON.stringify(expected) || editor.textarea.value !== value)
      throw new Error(`Out of step: ${JSON.stringify([value, drawn, editor.textarea.value])}`);
    const { start, end, direction } = editor.getSelection();
    const [first, second] = start === end ? ["", "|"] : direction === "backward" ? "|^" : "^|";
    return value.slice(0, start) + first + value.slice(start, end) + second + value.slice(end);
  });
}

/** Presses real keys, such as `Control+z`. */
export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) {
    const held = key.split("+");
    const last = held.pop();
    for (const modifier of held) await page.keyboard.down(modifier);
    await page.keyboard.press(last);
    for (const modifier of held) await page.keyboard.up(modifier);
  }
}

export function textsOf(page: Page, selector: string): Promise<string[]> {
  return page.$$eval(selector, (elements) => elements.map((element) => element.dataset.text ?? element.textContent));
}

/** Where the first of a text's characters is drawn in a block. */
export function boxOf(page: Page, text: string): Promise<{ x: number; y: number; width: number; height: number }> {
  return page.evaluate((text) => {
    const code = document.querySelector("pre > code");
    let offset = code.textContent.indexOf(text);
    const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && offset >= walker.currentNode.length) offset -= walker.currentNode.length;
    const range = new Range();
    range.setStart(walker.currentNode, offset);
    range.setEnd(walker.currentNode, offset + 1);
    const { x, y, width, height } = [...range.getClientRects()].at(-1);
    return { x, y, width, height };
  }, text);
}

/** Clicks on the near half of a character, which puts the caret before it. */
export async function clickOn(page: Page, text: string): Promise<void> {
  const { x, y, width, height } = await boxOf(page, text);
  await page.mouse.click(x + width / 4, y + height / 2);
}
