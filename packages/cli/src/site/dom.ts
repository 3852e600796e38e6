import { type AnyNode, type Element, isTag, isText } from "domhandler";

export function classesOf({ attribs }: Element): string[] {
  return attribs.class?.split(/\s+/).filter(Boolean) ?? [];
}

export function hasClass(element: Element, pattern: RegExp): boolean {
  return element.attribs.class !== undefined && classesOf(element).some((name) => pattern.test(name));
}

export function textOf(node: AnyNode): string {
  return isTag(node) ? node.children.map(textOf).join("") : isText(node) ? node.data : "";
}

/** Pygments begins each block with an empty `<span>`. */
function isBlank(node: AnyNode): boolean {
  return isTag(node) ? node.name === "span" && node.children.length === 0 : !textOf(node).trim();
}

export function contentOf(element: Element): AnyNode[] {
  return element.children.filter((child) => !isBlank(child));
}

/** The one element that another holds, if it holds nothing else. */
export function onlyChildOf(element: Element): Element | undefined {
  const [only, other] = contentOf(element);
  return only && !other && isTag(only) ? only : undefined;
}

export function isNumbers(node: AnyNode): boolean {
  return /^[\d\s]*$/.test(textOf(node));
}
