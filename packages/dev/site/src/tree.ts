import type { Element, Nodes, Root } from "hast";

export function element(tagName: string, properties: Element["properties"], children: Root["children"]): Element {
  return { type: "element", tagName, properties, children: children as Element["children"] };
}

export function isTag(node: Nodes, ...names: string[]): node is Element {
  return node.type === "element" && names.includes(node.tagName);
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}
