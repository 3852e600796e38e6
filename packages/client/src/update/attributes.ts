// The page holds more than the HTML said: what the client and the reader have added since. That must stay.
import { languageOf } from "../code-block.ts";

const CLIENT_CLASSES = /^(?:fl-(?:live|tabbed|target)|active-.*)$/;
/** State that the client keeps on elements of any kind. */
const CLIENT_ATTRIBUTES = /^(?:hidden|style|data-state|aria-(?:describedby|pressed|selected))$/;
/** What it gives a block when it sets it up. */
const BLOCK_ATTRIBUTES = /^(?:role|aria-label)$/;

/** What the HTML last said of a block's outer elements. Whatever differs from that in the page is someone else's. */
const written = /* @__PURE__ */ new WeakMap<Element, Element>();

/** Whether the client added this node. A block with `controls` has all its buttons from the HTML. */
export function isClients(node: Node): boolean {
  const element = node as Element;
  if (!element.matches?.(".fl-overlays,.fl-overlays>*")) return false;
  return !(element.closest(".fl-frame")?.querySelector("pre") ?? element.closest("pre"))?.matches(".fl-controls");
}

export function updateAttributes(element: Element, wanted: Element): void {
  const before = written.get(element);
  const isLive = element.matches(".fl-live");
  const isOwn = (name: string): boolean =>
    before ? before.hasAttribute(name) : !CLIENT_ATTRIBUTES.test(name) && !(isLive && BLOCK_ATTRIBUTES.test(name));
  for (const name of element.getAttributeNames()) {
    if (name !== "class" && !wanted.hasAttribute(name) && isOwn(name)) element.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    const present = element.getAttribute(name);
    if (name === "class" || value === present || value === before?.getAttribute(name)) continue;
    // The client names the buttons, and moves a tab bar's state.
    if (before || present === null || !element.matches("button")) element.setAttribute(name, value);
  }
  updateClasses(element, wanted, before);
  if (element.matches("pre,figure,button")) written.set(element, wanted.cloneNode() as Element);
}

function updateClasses(element: Element, wanted: Element, before: Element | undefined): void {
  if (wanted.className === (before ?? element).className) return;
  const has = ({ classList }: Element, name: string): boolean => classList.contains(name);
  const isForeign = (name: string): boolean => (before ? !has(before, name) : CLIENT_CLASSES.test(name));
  const isDropped = (name: string): boolean => !!before && has(before, name) && !has(element, name);
  // The client named the block after its language. It sets a block up anew that has lost this class.
  const isStale = (name: string): boolean => name === "fl-live" && languageOf(element) !== languageOf(wanted);
  const own = [...wanted.classList].filter((name) => !isDropped(name));
  const added = [...element.classList].filter((name) => isForeign(name) && !has(wanted, name) && !isStale(name));
  const className = [...own, ...added].join(" ");
  if (className !== element.className) element.className = className;
}
