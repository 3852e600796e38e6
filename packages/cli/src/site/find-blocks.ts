// Where the code blocks of a page are, with whatever a highlighter has put around each.
import { type AnyNode, type Document, type Element, isTag } from "domhandler";
import { classesOf, contentOf, hasClass, isNumbers, onlyChildOf, textOf } from "./dom.ts";

export interface FoundBlock {
  /** The element to replace first, then those within it, down to the `<pre>` and its `<code>`. */
  layers: Element[];
  /** Holds the code. */
  body: Element;
  /** The line numbers, where they stand apart in a table. */
  gutter: Element | undefined;
  title: string | undefined;
  language: string | undefined;
}

/** The wrappers of Chroma, Rouge and Pygments, and Sphinx's around those. */
export const WRAPPER_CLASS = /^(?:highlight|chroma|highlighter-rouge|codehilite|highlight-.+)$/;
export const LANGUAGE_CLASS = /^lang(?:uage)?-/;
/** Their content is not shown as it stands. */
const INERT = new Set(["template", "noscript", "iframe", "noembed", "noframes", "svg", "math"]);
/** What Sphinx says when the author named no language. */
const NOT_LANGUAGES = /^(?:default|guess)$/;

/** Every element that is shown, in the order of the page, but for those within one that `enter` refuses. */
export function visitElements(page: Document, enter: (element: Element) => boolean): void {
  const stack: AnyNode[] = page.children.toReversed();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (!isTag(node) || INERT.has(node.name) || !enter(node)) continue;
    for (let index = node.children.length - 1; index >= 0; index--) stack.push(node.children[index]);
  }
}

/** The block of which this `<pre>`, or this table of numbers and code, is the heart. */
export function blockAt(heart: Element): FoundBlock | undefined {
  const table = heart.name === "table" ? readTable(heart) : undefined;
  const pre = heart.name === "pre" ? heart : table?.pre;
  if (!pre) return undefined;
  const layers = table ? [heart, pre] : [pre];
  // mdBook has had a `<pre>` within the `<pre>`.
  for (let inner = onlyChildOf(pre); inner && /^(?:pre|code)$/.test(inner.name); inner = onlyChildOf(inner))
    layers.push(inner);
  const body = layers[layers.length - 1];

  let title = table?.title;
  let outer = wrapperOf(heart);
  for (; outer; outer = wrapperOf(outer)) {
    const [other, more] = contentOf(outer).filter((child) => child !== layers[0]);
    if (more || (other && !isFileName(other))) break;
    if (other) title = textOf(other);
    layers.unshift(outer);
  }
  // A wrapper to which a theme has added something stays, and may still name the language.
  const language = [...(outer ? [outer] : []), ...layers].map(languageOf).findLast(Boolean);
  return { layers, body, gutter: table?.gutter, title, language };
}

function wrapperOf({ parent, name }: Element): Element | undefined {
  if (!parent || !isTag(parent) || !/^(?:div|figure)$/.test(parent.name)) return undefined;
  if (hasClass(parent, WRAPPER_CLASS)) return parent;
  // With inline styles, the `<div>` around Chroma's table has no class.
  return name === "table" && parent.attribs.style && wrapperOf(parent) ? parent : undefined;
}

const isFileName = (node: AnyNode): boolean => isTag(node) && hasClass(node, /^filename$/);

function readTable(table: Element): { pre: Element; gutter: Element; title: string | undefined } | undefined {
  const rows = contentOf(onlyChildOf(table)?.name === "tbody" ? (onlyChildOf(table) as Element) : table);
  const [[gutter, code, extra] = [], [heading] = [], more] = rows
    .slice(0, 3)
    .map((row) => (isTag(row) ? contentOf(row) : []))
    .reverse();
  if (more || extra || !code || (heading && !isFileName(heading))) return undefined;
  const [numbers, pre] = [gutter, code].map(preWithin);
  return numbers && pre && isNumbers(numbers) ? { pre, gutter: numbers, title: heading && textOf(heading) } : undefined;
}

function preWithin(cell: AnyNode): Element | undefined {
  let inner = isTag(cell) ? onlyChildOf(cell) : undefined;
  while (inner?.name === "div") inner = onlyChildOf(inner);
  return inner?.name === "pre" ? inner : undefined;
}

function languageOf(element: Element): string | undefined {
  const classes = classesOf(element);
  const named = classes.find((name) => LANGUAGE_CLASS.test(name))?.replace(LANGUAGE_CLASS, "");
  // Sphinx's `highlight-python` is told from a theme's `highlight-box` by its other class.
  const bySphinx = classes.includes("notranslate") ? /(?:^|\s)highlight-(\S+)/.exec(classes.join(" "))?.[1] : undefined;
  const language = named || element.attribs["data-lang"] || bySphinx;
  // Chroma's name for plain text.
  if (language === "fallback") return "text";
  return language && !NOT_LANGUAGES.test(language) ? language : undefined;
}
