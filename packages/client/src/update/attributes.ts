// The page holds more than the HTML said: what the client and the reader have added since. That must stay.
import { languageOf } from "../code-block.ts";

const CLIENT_CLASSES = /^(?:fl-(?:live|tabbed|target)|active-.*)$/;
/** State that the client keeps on elements of any kind. */
const CLIENT_ATTRIBUTES = /^(?:hidden|style|data-state|aria-(?:describedby|pressed|selected))$/;
/** What it gives a block when it sets it up. */
const BLOCK_ATTRIBUTES = /^(?:role|aria-label)$/;

/** What the HTML last said of a block's outer elements. Whatever differs from that in the page is someone else's. */
const written = /* @__PURE__ */ new WeakMap<Element, Element>();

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
    if (before || present === null || !isClientsToSet(element, name)) element.setAttribute(name, value);
  }
  updateClasses(element, wanted, before);
  if (element.matches("pre,figure,button")) written.set(element, wanted.cloneNode() as Element);
}

/** The client names the buttons of a block that it has set up, and keeps their state. */
function isClientsToSet(element: Element, name: string): boolean {
  const block = element.matches("button") && element.closest(".fl-frame,.fl-group,pre");
  return !!block && name !== "data-file" && (block.matches(".fl-live") || !!block.querySelector(".fl-live"));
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
