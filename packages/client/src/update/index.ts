import { stopSkippingForNow } from "./growing.ts";
import { morph } from "./morph.ts";
import { outline } from "./outline.ts";
import { keepSelection } from "./selection.ts";

/** The HTML that each block was last brought up to. */
const shown = /* @__PURE__ */ new WeakMap<Element, string>();

/** Says what HTML a block was made from. Without that, its next update compares every line with the page. */
export function rememberHtml(element: Element, html: string | undefined): void {
  if (html === undefined) shown.delete(element);
  else shown.set(element, html);
}

/** For HTML whose language is still loading: a line that has colours keeps them, and only gains text. */
export function updateKeepingColours(root: Element, html: string): void {
  shown.set(update(root, html, true), html);
}

/**
 * Brings a block up to newer HTML from `renderCodeBlock`, touching only what differs. The selection, the scroll
 * position, focus, open folds and buttons stay. `element` is the block's root, or an element of yours that holds one
 * block or nothing. Returns the block's root, which is new if it gained or lost its frame.
 */
export function updateCodeBlock(element: Element, html: string): HTMLElement {
  if (typeof element?.matches !== "function") throw new TypeError("updateCodeBlock needs an element to update.");
  if (typeof html !== "string" || !/^<(?:pre|figure|div)[ >]/.test(html))
    throw new TypeError("updateCodeBlock needs the HTML of one block, as renderCodeBlock returns it.");
  const isBlock = shown.has(element) || element.matches("pre.fenceline,.fl-frame,.fl-group");
  const root = isBlock ? element : [...element.children].find((child) => !child.matches(".fl-tabs"));
  const updated = root?.localName === /\w+/.exec(html)?.[0] ? update(root as Element, html) : parse(html);
  if (!root) element.replaceChildren(updated);
  else if (updated !== root) root.replaceWith(updated);
  shown.set(updated, html);
  return updated as HTMLElement;
}

function update(root: Element, html: string, keepsColours = false): Element {
  const before = shown.get(root);
  if (before === html) return root;
  const lines = linesOf(root);
  stopSkippingForNow(lines);
  const restoreSelection = keepSelection(root);
  morph(root, parse(outline(before, html, lines.length)), lines, keepsColours);
  restoreSelection();
  return root;
}

/** Unlike a query, this does not walk through every token. */
function linesOf(parent: Element, lines: Element[] = []): Element[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const { className } = child;
    if (className === "fl-line" || child.classList.contains("fl-line")) lines.push(child);
    else linesOf(child, lines);
  }
  return lines;
}

function parse(html: string): Element {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content.firstElementChild as Element;
}
