// A browser files each selector under a class, attribute or tag of its subject, and tries it only on elements that
// have that. It cannot file `.fenceline :is(.a, .b)`, and so tries it on every element of the page.
import { compare, selectorSpecificity } from "@csstools/selector-specificity";
import postcss, { type AtRule } from "postcss";
import parser, { type Node, type Pseudo, type Selector } from "postcss-selector-parser";

/** Entries that need no `:is()` around them: at the start of a subject, and further on. */
const COMPOUND = /^[^\s>+~]+$/;
const NO_TAG = /^[.[:][^\s>+~]+$/;

/** Nearly every element of a block is a `span` and a token, so being filed as either spares little. */
function isKey(node: Node): boolean {
  if (node.type === "tag") return node.value !== "span";
  return (node.type === "class" && node.value !== "token") || (node.type === "attribute" && node.attribute !== "class");
}

/** The parts that the element itself must match. */
function subjectOf({ nodes }: Selector): Node[] {
  return nodes.slice(nodes.findLastIndex(({ type }) => type === "combinator") + 1);
}

const isChoice = (node: Node): node is Pseudo => node.type === "pseudo" && /^:(?:is|where)$/.test(node.value);

/** `:is()` weighs as much as its heaviest entry, so it can be taken apart only if all weigh the same. */
function keepsWeight({ value, nodes }: Pseudo): boolean {
  const [first, ...others] = nodes.map((entry) => selectorSpecificity(entry));
  return value === ":where" || others.every((other) => compare(first, other) === 0);
}

/** Selectors that together match the same with the same weight, each with a subject that can be filed. */
function spread(selector: Selector): string[] {
  const subject = subjectOf(selector);
  const choice = subject.filter(isChoice).find(keepsWeight);
  if (subject.some(isKey) || !choice) return [String(selector)];
  return choice.nodes.flatMap(spread).map((entry) => {
    const isBare = choice.value === ":is" && (choice === subject[0] ? COMPOUND : NO_TAG).test(entry);
    const part = isBare ? entry : `${choice.value}(${entry})`;
    return selector.nodes.map((node) => (node === choice ? part : String(node))).join("");
  });
}

/** Spells out the lists that keep a browser from filing a selector. The stylesheet must be flat and minified. */
export function indexSelectors(css: string): string {
  const root = postcss.parse(css);
  root.walkRules((rule) => {
    if ((rule.parent as AtRule).name === "keyframes") return;
    rule.selector = parser().astSync(rule.selector).nodes.flatMap(spread).join();
  });
  return root.toString();
}
