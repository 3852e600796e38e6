// Reads rendered HTML as a browser would, so that tests assert on meaning and not on bytes.
import type { Element, Nodes } from "hast";
import { fromHtml } from "hast-util-from-html";

export function textOf(node: Nodes): string {
  return node.type === "text" ? node.value : "children" in node ? node.children.map(textOf).join("") : "";
}

export function classesOf(node: Element): string[] {
  return (node.properties.className ?? []) as string[];
}

export function elementsOf(node: Nodes): Element[] {
  const below = "children" in node ? node.children.flatMap(elementsOf) : [];
  return node.type === "element" ? [node, ...below] : below;
}

export interface InspectedLine {
  text: string;
  /** Beside `fl-line`. */
  classes: string[];
  properties: Element["properties"];
  /** `[type, text]` of each outermost token. */
  tokens: [string, string][];
}

export interface Inspected {
  pre: Element;
  /** The text of `<code>`. */
  text: string;
  lines: InspectedLine[];
  /** Counted from 1 among the lines shown. */
  line(number: number): InspectedLine;
  /** Elements with this class or tag name. */
  all(name: string): Element[];
  texts(name: string): string[];
  /** Which of the lines shown have a class, counted from 1. */
  linesWith(name: string): number[];
}

function outermostTokens(node: Nodes): [string, string][] {
  if (node.type !== "element") return [];
  const [first, type] = classesOf(node);
  return first === "token" ? [[type, textOf(node)]] : node.children.flatMap(outermostTokens);
}

export function inspect(html: string): Inspected {
  const elements = elementsOf(fromHtml(html, { fragment: true }));
  const all = (name: string): Element[] =>
    elements.filter((node) => node.tagName === name || classesOf(node).includes(name));
  const lines = all("fl-line").map((node) => ({
    text: textOf(node).replace(/\n$/, ""),
    classes: classesOf(node).slice(1),
    properties: node.properties,
    tokens: outermostTokens(node),
  }));
  const code = elements.find(({ tagName }) => tagName === "code");
  return {
    pre: all("pre")[0],
    text: code ? textOf(code) : "",
    lines,
    line: (number) => lines[number - 1],
    all,
    texts: (name) => all(name).map(textOf),
    linesWith: (name) => lines.flatMap(({ classes }, index) => (classes.includes(name) ? [index + 1] : [])),
  };
}
