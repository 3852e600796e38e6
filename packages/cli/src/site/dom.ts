import { type AnyNode, type Document, type Element, isTag, isText } from "domhandler";

export function classesOf({ attribs }: Element): string[] {
  return attribs.class?.split(/\s+/).filter(Boolean) ?? [];
}

export function hasClass(element: Element | undefined, pattern: RegExp): boolean {
  return element?.attribs.class !== undefined && classesOf(element).some((name) => pattern.test(name));
}

export function parentOf(element: Element | undefined): Element | undefined {
  return element?.parent && isTag(element.parent) ? element.parent : undefined;
}

export function nextElementOf(element: Element): Element | undefined {
  let next = element.next;
  while (next && !isTag(next)) next = next.next;
  return next ?? undefined;
}

/** Every node below another, in the order of the page, but for those within one that `enter` refuses. */
export function visit({ children }: Document | Element, enter: (node: AnyNode) => boolean): void {
  // A page may nest more deeply than calls can.
  const stack: AnyNode[] = children.toReversed();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (!enter(node) || !isTag(node)) continue;
    for (let index = node.children.length - 1; index >= 0; index--) stack.push(node.children[index]);
  }
}

export function textOf(node: AnyNode): string {
  if (!isTag(node)) return isText(node) ? node.data : "";
  let text = "";
  visit(node, (inner) => {
    if (isText(inner)) text += inner.data;
    return true;
  });
  return text;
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

/** Where an element stands in the text. Around an end tag with white space, `</a >`, the parser's offsets fall short. */
export function rangeOf({ startIndex, endIndex }: Element, text: string): [start: number, end: number] {
  return [text.indexOf("<", Number(startIndex)), text.indexOf(">", Number(endIndex)) + 1 || text.length];
}

/** Where an element's end tag begins, if it has one. */
export function endTagOf(element: Element, text: string): number | undefined {
  const [, end] = rangeOf(element, text);
  const start = text.lastIndexOf("<", end - 1);
  return text.slice(start, end).replace(/\s/g, "").toLowerCase() === `</${element.name}>` ? start : undefined;
}
