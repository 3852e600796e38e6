// Reads a code block from hast, as the different hosts leave it there.
import type { BlockOptions, Mark } from "@fenceline/core";
import { isAttributeName, type MarkedUpCode } from "@fenceline/core/adapter";
import type { Element, ElementContent } from "hast";

const LANGUAGE_CLASS = /^lang(?:uage)?-/;

export function classesOf({ properties }: Element): string[] {
  const classes = properties?.className ?? properties?.class;
  if (!classes) return [];
  return Array.isArray(classes) ? classes.map(String) : String(classes).split(/\s+/).filter(Boolean);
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

const MARK_TYPES = new Set(["mark", "ins", "del"]);

/** A block's text, with its links and marks if it has any. */
export function contentOf(code: Element): string | MarkedUpCode {
  const marks: Mark[] = [];
  let text = "";
  const visit = (node: ElementContent): void => {
    if (node.type !== "element" || node.tagName === "br") {
      text += textOf(node);
      return;
    }
    const start = text.length;
    node.children.forEach(visit);
    const { tagName, properties: { href, title } = {} } = node;
    const place = { start, end: text.length };
    if (MARK_TYPES.has(tagName)) marks.push({ ...place, type: tagName as Mark["type"] });
    else if (tagName === "a" && typeof href === "string" && href)
      marks.push({ ...place, href, description: title ? String(title) : undefined });
  };
  visit(code);
  return marks.length > 0 ? { text, marks } : text;
}

/** The fence's first word, as the hosts leave it in a class. */
export function languageOf(pre: Element, code: Element): string {
  const name = [...classesOf(code), ...classesOf(pre)].find((each) => LANGUAGE_CLASS.test(each));
  return name?.replace(LANGUAGE_CLASS, "") ?? "";
}

/** The rest of the info string. Hosts split it at the first space, even one within braces. */
export function metaOf({ data, properties }: Element): string {
  // rehype-raw keeps only a property, and rehype-sanitize only the data.
  return String((data as { meta?: string } | undefined)?.meta ?? properties?.metastring ?? properties?.dataMeta ?? "");
}

const READ_ALREADY = /^(?:id|class|className|metastring|dataMeta)$/;

/** Carries the id, classes and other attributes of both elements over to the rendered block. */
export function keepAttributes(options: BlockOptions, pre: Element, code: Element): void {
  const id = pre.properties?.id ?? code.properties?.id;
  if (typeof id === "string" && !/\s/.test(id)) options.id ??= id;
  const classes = [...classesOf(pre), ...classesOf(code)].filter((name) => !LANGUAGE_CLASS.test(name));
  if (classes.length > 0) options.class = [...classes, options.class ?? ""].join(" ");
  const properties = Object.assign({}, code.properties, pre.properties);
  for (const property in properties) {
    const value = properties[property];
    if (value == null || value === false || READ_ALREADY.test(property)) continue;
    const name = attributeNamed(property);
    if (!isAttributeName(name)) continue;
    options.attributes = { ...options.attributes, [name]: value === true ? "" : [value].flat().join(" ") };
  }
}

/** hast has `dataSourceLine` for `data-source-line`, and `ariaDescribedBy` for `aria-describedby`. */
function attributeNamed(property: string): string {
  if (/^data[A-Z\d]/.test(property)) return property.replace(/[A-Z]|(?<=^data)\d/g, "-$&").toLowerCase();
  return property.replace(/^aria(?=[A-Z])/, "aria-").toLowerCase();
}
