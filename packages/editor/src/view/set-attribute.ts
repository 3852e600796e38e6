/** Sets an attribute, or removes it for `false` and `undefined`. Leaves alone one that is right already. */
export function setAttribute(element: Element, name: string, value: unknown): void {
  const text = value === true ? "" : String(value);
  if (value === false || value == null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
}
