// Reads a code block from hast, as the different hosts leave it there.
import type { BlockOptions } from "@fenceline/core";
import type { Element, ElementContent } from "hast";

const LANGUAGE_CLASS = /^lang(?:uage)?-/;

export function classesOf({ properties }: Element): string[] {
  const classes = properties?.className ?? properties?.class;
  return Array.isArray(classes)
    ? classes.map(String)
    : String(classes ?? "")
        .split(/\s+/)
        .filter(Boolean);
}

/** The `<code>` of a `<pre>` that holds nothing else. */
export function codeIn(pre: Element): Element | undefined {
  const [only, other] = pre.children.filter((child) => child.type !== "text" || child.value.trim());
  return !other && only?.type === "element" && only.tagName === "code" ? only : undefined;
}

export function textOf(node: ElementContent): string {
  if (node.type !== "element") return node.type === "text" ? node.value : "";
  return node.tagName === "br" ? "\n" : node.children.map(textOf).join("");
}

/** The fence's info string. Hosts split it at the first space, even one within braces. */
export function infoOf(pre: Element, code: Element): string {
  const language = [...classesOf(code), ...classesOf(pre)].find((name) => LANGUAGE_CLASS.test(name));
  // rehype-raw keeps only the property, and rehype-sanitize only the data.
  const meta =
    (code.data as { meta?: string } | undefined)?.meta ?? code.properties?.metastring ?? code.properties?.dataMeta;
  const name = language?.replace(LANGUAGE_CLASS, "") ?? "";
  return meta ? `${name || "text"} ${meta}` : name;
}

/** Carries the elements' id and classes over to the rendered block. */
export function keepIdentity(options: BlockOptions, pre: Element, code: Element): void {
  const id = pre.properties?.id ?? code.properties?.id;
  if (typeof id === "string" && !/\s/.test(id)) options.id ??= id;
  const classes = [...classesOf(pre), ...classesOf(code)].filter((name) => !LANGUAGE_CLASS.test(name));
  if (classes.length > 0) options.class = [...classes, options.class ?? ""].join(" ");
}
