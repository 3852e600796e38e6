import type { Undo } from "./code-block.ts";

export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string>,
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  setAttributes(element, attributes);
  return element;
}

/** `null` removes an attribute. Returns the function that puts back what was there. */
export function setAttributes(element: Element, attributes: Record<string, string | null>): Undo {
  const before: typeof attributes = {};
  for (const [name, value] of Object.entries(attributes)) {
    before[name] = element.getAttribute(name);
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  return () => setAttributes(element, before);
}

export function addClass(element: Element, name: string): Undo {
  element.classList.add(name);
  return () => element.classList.remove(name);
}

/** Hides an element so that the browser's search still looks into it, or shows it. */
export function markFindable(element: Element, hidden: boolean): Undo {
  setAttributes(element, { hidden: hidden ? "until-found" : null });
  return () => markFindable(element, false);
}

/** Gives an element styles that are no part of its markup, so no framework sees them and no morph removes them. */
export function paint(element: Element, styles: Keyframe): Undo {
  // jsdom has no animations.
  const animation = element.animate?.([styles, styles], { fill: "forwards" });
  return () => animation?.cancel();
}

const seen = /* @__PURE__ */ new WeakSet<Element>();

/** For what must not be done again when an element is set up anew, as after a morph. */
export function isFirstTime(element: Element): boolean {
  return !seen.has(element) && !!seen.add(element);
}

/** The elements around one, from the inside out and through shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** Makes a change that may alter the height of blocks further up. Whichever ancestor scrolls makes up for it. */
export function holdInPlace(element: Element, change: () => void): void {
  const top = (): number => element.getBoundingClientRect().top;
  const before = top();
  change();
  for (const ancestor of ancestorsOf(element)) ancestor.scrollBy({ top: top() - before, behavior: "instant" });
}

/** Unlike `querySelector`, this does not walk through every token when there is no such child. */
export function childOf(parent: Element, selector: string): Element | undefined {
  return [...parent.children].find((child) => child.matches(selector));
}

interface Events extends WindowEventMap {
  beforematch: Event;
  /** The reader has chosen a tab: its group and its title. */
  "fenceline:tab": CustomEvent<[string, string]>;
  /** The reader has turned wrapping on or off. */
  "fenceline:wrap": Event;
  /** A click on a number has changed the address. */
  "fenceline:lines": Event;
  /** A call of `hydrate` has let go of its blocks. */
  "fenceline:free": Event;
}

type Listeners = { [Type in keyof Events]?: (event: Events[Type] & { target: Element }) => void };

export function listen(target: EventTarget, listeners: Listeners, capture?: boolean): Undo {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener, capture);
  return () => {
    for (const [type, listener] of entries) target.removeEventListener(type, listener, capture);
  };
}

export function undoAll(undos: (Undo | false | null | undefined)[]): Undo {
  return () => {
    for (const undo of undos.splice(0)) if (undo) undo();
  };
}
