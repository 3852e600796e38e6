export function find<T extends HTMLElement = HTMLElement>(selector: string, root: ParentNode = document): T {
  return root.querySelector(selector) as T;
}

export function create(name: string, properties: object, ...children: (Node | string)[]): HTMLElement {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children);
  return element;
}

/** Calls back with the state of all of a page's switches whenever one changes. */
export function onSwitch(listener: (options: Record<string, boolean>) => void): void {
  const form = find("#switches");
  form.addEventListener("change", () =>
    listener(Object.fromEntries([...form.querySelectorAll("input")].map(({ name, checked }) => [name, checked]))),
  );
}
