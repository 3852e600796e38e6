// Tells markup whose text is simply the code from markup that we would damage by reading only its text.
import type { Warning } from "@fenceline/core";
import type { Element, ElementContent } from "hast";
import { classesOf } from "./code-element.ts";

/** The code of the warning for a block that is left as it is. */
export const FOREIGN_MARKUP = "foreign-markup";

const TURN_OFF_SHIKI =
  "Turn Shiki off: remove @shikijs/rehype, or set `rehypeCodeOptions: false` in Fumadocs, `codeHighlight: false` in " +
  "Nextra or `syntaxHighlight: false` in Astro. In Rspress, use fenceline/rspress.";

/** Each tool's sign, on the `<pre>` or within it. They take the language or the fence's options, or add a frame. */
const TOOLS: { name: string; sign(element: Element): boolean; remedy: string }[] = [
  {
    name: "Expressive Code",
    sign: (element) => classesOf(element).includes("ec-line"),
    remedy: "Remove rehype-expressive-code or astro-expressive-code. In Starlight, use fenceline/astro.",
  },
  {
    name: "rehype-pretty-code",
    sign: ({ tagName, properties = {} }) =>
      tagName === "code" && ("data-theme" in properties || "dataTheme" in properties) && "style" in properties,
    remedy: "Remove rehype-pretty-code, or set `codeHighlight: false` in Nextra.",
  },
  {
    name: "Shiki",
    sign: (element) => classesOf(element).some((name) => name === "shiki" || name === "astro-code"),
    remedy: TURN_OFF_SHIKI,
  },
];

/** Elements that only dress or break text. */
const OF_TEXT = new Set(
  "a abbr b big br cite code del dfn div em font i ins kbd li mark ol p s samp small span strike strong sub sup tt u ul var wbr".split(
    " ",
  ),
);
/** Line numbers that are text: those of Chroma, Pygments, Torchlight and react-syntax-highlighter. */
const GUTTER = /^(?:ln|lnt|linenos?|linenumber|gutter)$/;

const isGutter = (element: Element): boolean =>
  element.children.length > 0 &&
  classesOf(element).some((name) => GUTTER.test(name) || name === "line-number") &&
  element.children.every((child) => child.type === "text" && /^\s*\d+\s*$/.test(child.value));

const isToken = (element: Element): boolean =>
  element.tagName === "span" && (classesOf(element).length > 0 || /color/.test(String(element.properties?.style)));

function descendantsOf(code: Element): ElementContent[] {
  const nodes = [...code.children];
  for (const node of nodes) if (node.type === "element") for (const child of node.children) nodes.push(child);
  return nodes;
}

const leftBecause = (cause: string): Warning => ({ code: FOREIGN_MARKUP, message: cause });

/**
 * Why a block must be left as it is, if so. Tokens of highlight.js, Prism and their like are no reason while the
 * block still names its language: its text is the code, and we colour it anew.
 */
export function foreignMarkupIn(pre: Element, code: Element, language: string): Warning | undefined {
  const nodes = descendantsOf(code).filter(({ type }) => type !== "text" && type !== "comment");
  if (nodes.length === 0) return undefined;
  const elements = nodes.filter((node) => node.type === "element");
  const tool = TOOLS.find(({ sign }) => sign(pre) || sign(code) || elements.some(sign));
  if (tool) return leftBecause(`${tool.name} has rendered the code already, so it is left as it is. ${tool.remedy}`);

  const strange = nodes.find((node) => node.type !== "element" || !OF_TEXT.has(node.tagName));
  if (strange) {
    const name = strange.type === "element" ? `<${strange.tagName}>` : `a node of type "${strange.type}"`;
    return leftBecause(`A block holds ${name}, which would be lost, so it is left as it is.`);
  }
  if (elements.some(isGutter) || (!language && elements.some(isToken)))
    return leftBecause(
      "Another highlighter has rendered the code already, so it is left as it is. Turn that one off, or put fenceline/rehype before it.",
    );
  return undefined;
}
