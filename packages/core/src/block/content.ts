// Turns what a plugin has to say into elements.
import { Sheet, typesOf } from "@fenceline/tokenizer";
import { Highlighter } from "../languages/highlighter.ts";
import { normalizeLanguage } from "../languages/names.ts";
import type { Registry } from "../languages/registry.ts";
import { admit } from "../options/limits.ts";
import type { BlockState } from "./block.ts";
import { type Attributes, type Element, element } from "./element.ts";
import type { Content, Phrase } from "./plugin.ts";
import { refusedScheme } from "./safe-href.ts";

type Node = Element | string;

/** Signatures are mostly these, and their elements would double the size of a page's hovers. */
const LEFT_PLAIN = /^(?:punctuation|operator|parameter|literal-property)$/;

/** The stylesheet colours these by their names. */
const BARE_ELEMENTS = new Map(Object.entries({ keyword: "b", "class-name": "i", builtin: "i", function: "u" }));

/** Not `<code>`: pages and their scripts expect a block to have only one. */
const STYLE_ELEMENTS = { strong: "b", emphasis: "em", code: "samp" };

/** One element for each paragraph. The elements' names are short for the sake of size; the stylesheet resets them. */
export function paragraphsOf(content: Content, block: BlockState, registry: Registry): Element[] {
  return [content].flat().map((part) => {
    if (typeof part === "string") return element("span", {}, part);
    if ("phrases" in part) return element("span", {}, ...part.phrases.map(phraseNode));
    const sheet = Sheet.take();
    // The block's own bound on work is in proportion to its code, which may be far shorter.
    const highlighter = new Highlighter(registry, admit(part.code, block.options.limits), block.warn);
    highlighter.scan(sheet, part.code, normalizeLanguage(part.language ?? block.language.replace(/^diff-/, "")));
    const children = appendTokens([], sheet, 0, sheet.tokens.length, 0, part.code.length);
    sheet.release();
    return { name: "samp", attributes: {}, children: part.compact ? children.flatMap(compacted) : children };
  });
}

function phraseNode(phrase: Phrase): Node {
  if (typeof phrase === "string") return phrase;
  const { text, style, href } = phrase;
  const styled = style ? element(STYLE_ELEMENTS[style], {}, text) : text;
  return href && !refusedScheme(href) ? element("a", { class: "fl-link", href }, styled) : styled;
}

function appendTokens(nodes: Node[], sheet: Sheet, first: number, last: number, from: number, to: number): Node[] {
  const { text, tokens } = sheet;
  let position = from;
  for (let token = first; token < last; token = tokens.next(token)) {
    const kind = tokens.kind(token);
    if (tokens.isLeaf(token) && LEFT_PLAIN.test(kind.type)) continue;
    const [start, end] = [tokens.start(token), tokens.end(token)];
    if (position < start) nodes.push(text.slice(position, start));
    const children = appendTokens([], sheet, token + 1, tokens.next(token), start, end);
    nodes.push({ name: "i", attributes: { class: `token ${typesOf(kind).join(" ")}` }, children });
    position = end;
  }
  if (position < to) nodes.push(text.slice(position, to));
  return nodes;
}

function compacted(node: Node): Node[] {
  if (typeof node === "string") return [node];
  const [, ...types] = node.attributes.class.split(" ");
  const children = node.children.flatMap(compacted);
  // Type arguments have their own colours.
  if (types[0].startsWith("generic")) return children;
  const name = BARE_ELEMENTS.get(types[types.length - 1]);
  return [name ? { name, attributes: {}, children } : { ...node, children }];
}

/** The same, with all text moved into attributes: within `<code>`, the only text is the author's. */
export function asGenerated(node: Node): Element {
  if (typeof node === "string") return generated({}, node);
  const [only, ...others] = node.children;
  if (typeof only === "string" && others.length === 0)
    return element(node.name, { ...node.attributes, "data-text": only });
  return { ...node, children: node.children.map(asGenerated) };
}

export function generated(attributes: Attributes, text: string): Element {
  return element("span", { ...attributes, "data-text": text });
}
