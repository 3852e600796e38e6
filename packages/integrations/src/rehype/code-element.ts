// Reads a code block from hast, as the different hosts leave it there.
import type { BlockOptions } from "@fenceline/core";
import { isAttributeName } from "@fenceline/core/adapter";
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

/** The element that holds a block's code: its `<code>`, or a `<pre>` with none that names a language. */
export function holderIn(pre: Element): Element | undefined {
  const code = codeIn(pre);
  if (code) return code;
  const hasCode = pre.children.some((child) => child.type === "element" && child.tagName === "code");
  return !hasCode && pre.children.length > 0 && languageOf(pre, pre) ? pre : undefined;
}

export function textOf(node: ElementContent): string {
  if (node.type !== "element") return node.type === "text" ? node.value : "";
  return node.tagName === "br" ? "\n" : node.children.map(textOf).join("");
}

/** The fence's first word, as Markdown hosts leave it in a class, and editors in an attribute. */
export function languageOf(pre: Element, code: Element): string {
  const name = [...classesOf(code), ...classesOf(pre)].find((each) => LANGUAGE_CLASS.test(each));
  return name?.replace(LANGUAGE_CLASS, "") ?? languageAttribute(code) ?? languageAttribute(pre) ?? "";
}

function languageAttribute({ properties = {} }: Element): string | undefined {
  const name = properties.dataLanguage ?? properties.dataLang ?? (isOfCode(properties.lang) ? properties.lang : "");
  return typeof name === "string" && /^\S+$/.test(name) ? name : undefined;
}

const HUMAN_LANGUAGE = /^(?:[a-z]{2}|zxx|[a-z]{2,3}-(?:[a-z]{2}|[a-z]{4}|\d{3})(?:-.+)?)$/i;
/** Names that look like a human language's tag. `cs` and `pl` stay Czech and Polish. */
const SHORT_NAMES = /^(?:js|ts|py|rb|sh|md|go|rs|kt|hs|jl|ex|vb|fs|tf)$/i;

/** GitHub and some editors put a programming language in `lang`, which HTML means for a human one. */
const isOfCode = (lang: unknown): boolean =>
  typeof lang === "string" && lang !== "" && (SHORT_NAMES.test(lang) || !HUMAN_LANGUAGE.test(lang));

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
    if (property === "lang" && isOfCode(value)) continue;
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
