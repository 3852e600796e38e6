// The shapes that generators share: a `<pre>`, or a table with one of numbers and one of code, in wrappers.
import { type AnyNode, type Element, isTag } from "domhandler";
import { classesOf, contentOf, hasClass, isNumbers, onlyChildOf, parentOf } from "../dom.ts";

export interface Heart {
  /** The table if there is one, the `<pre>`, and what that holds alone, such as a `<code>`. */
  layers: Element[];
  pre: Element;
  /** The last layer. */
  body: Element;
  /** The line numbers, where they stand apart in a table. */
  gutter?: Element;
  /** The table's first row, if that names a file. */
  heading?: AnyNode;
}

const LANGUAGE_CLASS = /^lang(?:uage)?-/;

export function heartAt(element: Element): Heart | undefined {
  const table = element.name === "table" ? readTable(element) : undefined;
  const pre = element.name === "pre" ? element : table?.pre;
  if (!pre) return undefined;
  const layers = table ? [element, pre] : [pre];
  // mdBook has had a `<pre>` within the `<pre>`.
  for (let inner = onlyChildOf(pre); inner && /^(?:pre|code)$/.test(inner.name); inner = onlyChildOf(inner))
    layers.push(inner);
  return { ...table, layers, pre, body: layers[layers.length - 1] };
}

export const isFileName = (node: AnyNode): node is Element => isTag(node) && hasClass(node, /^filename$/);

function readTable(table: Element): Pick<Heart, "pre" | "gutter" | "heading"> | undefined {
  const only = onlyChildOf(table);
  const [[gutter, code, extra] = [], [heading] = [], more] = contentOf(only?.name === "tbody" ? only : table)
    .slice(0, 3)
    .map((row) => (isTag(row) ? contentOf(row) : []))
    .reverse();
  if (more || extra || !code || (heading && !isFileName(heading))) return undefined;
  const [numbers, pre] = [gutter, code].map(preWithin);
  return numbers && pre && isNumbers(numbers) ? { pre, gutter: numbers, heading } : undefined;
}

function preWithin(cell: AnyNode): Element | undefined {
  let inner = isTag(cell) ? onlyChildOf(cell) : undefined;
  while (inner?.name === "div") inner = onlyChildOf(inner);
  return inner?.name === "pre" ? inner : undefined;
}

export interface Wrapped {
  /** With the wrappers that hold nothing else. */
  layers: Element[];
  /** Also with the next wrapper, to which a theme has added something. It stays, but may name the language. */
  around: Element[];
}

/** Climbs through a generator's wrappers. `heading` is something else that one of them may hold. */
export function withWrappers(heart: Heart, isWrapper: (element: Element) => boolean, heading?: Element): Wrapped {
  const layers = [...heart.layers];
  for (let outer = parentOf(layers[0]); outer; outer = parentOf(outer)) {
    if (!/^(?:div|figure)$/.test(outer.name) || !isWrapper(outer)) break;
    if (contentOf(outer).some((child) => child !== layers[0] && child !== heading))
      return { layers, around: [outer, ...layers] };
    layers.unshift(outer);
  }
  return { layers, around: layers };
}

export const isLanguageClass = (name: string): boolean => LANGUAGE_CLASS.test(name);

/** The language that the innermost of some elements names, by `class="language-…"` or `data-lang`. */
export function languageOf(elements: Element[]): string | undefined {
  return elements
    .map(
      (element) =>
        classesOf(element).find(isLanguageClass)?.replace(LANGUAGE_CLASS, "") || element.attribs["data-lang"],
    )
    .findLast(Boolean);
}
