import type { Undo } from "./code-block.ts";

export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string>,
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  for (const key in attributes) element.setAttribute(key, attributes[key]);
  return element;
}

/** Unlike `querySelector`, this does not walk through every token when there is no such child. */
export function childOf(parent: Element, selector: string): Element | undefined {
  return [...parent.children].find((child) => child.matches(selector));
}

type Listeners = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type] & { target: Element }) => void };

export function listen(target: EventTarget, listeners: Listeners, capture?: boolean): Undo {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener, capture);
  return () => {
    for (const [type, listener] of entries) target.removeEventListener(type, listener, capture);
  };
}

export function undoAll(undos: (Undo | false | undefined)[]): Undo {
  return () => {
    for (const undo of undos.splice(0)) if (undo) undo();
  };
}
