// Asciidoctor's listings, under any of its highlighters or none. A block's title stands outside, and stays there.
import { type Element, isTag } from "domhandler";
import { hasClass, parentOf } from "../dom.ts";
import { languageOf } from "../read/heart.ts";
import type { Reader, Role } from "../read/reader.ts";
import { htmlRoleOf, tableRoleOf } from "../read/roles.ts";
import { pygmentsRoleOf } from "./pygments.ts";

const OWN = /^(?:highlight|highlightjs|hljs|rouge|pygments|CodeRay|prettyprint|linenums(?::\d+)?|nowrap)$/;
const CONUM = /^conum$/;

export const asciidoctor: Reader = ({ layers, pre, gutter }) => {
  const content = parentOf(pre);
  const isBlock = hasClass(content, /^content$/) && hasClass(parentOf(content), /^(?:listing|literal)block$/);
  if (gutter || !isBlock) return undefined;
  // CodeRay's tokens have whole words for names.
  const tokenClass = hasClass(pre, /^CodeRay$/) ? /./ : /^tok-/;
  // Prettify numbers the lines in the browser.
  const numbers = /\blinenums(?::(\d{1,9}))?/.exec(pre.attribs.class ?? "");
  return {
    layers,
    language: languageOf(layers),
    implied: (isColoured) => (isColoured ? undefined : "text"),
    firstNumber: numbers ? Number(numbers[1] ?? 1) : undefined,
    roleOf: (element) => roleOf(element) ?? htmlRoleOf(element, tokenClass),
    ownClass: OWN,
  };
};

function roleOf(element: Element): Role | undefined {
  const { name, attribs, prev } = element;
  if (hasClass(element, CONUM) || (name === "img" && /\/callouts\/\d+\.\w+$/.test(attribs.src ?? ""))) return "callout";
  // What is shown where the icon's stylesheet is missing.
  if (name === "b" && prev && isTag(prev) && prev.name === "i" && hasClass(prev, CONUM)) return "nothing";
  if (attribs.class === "line-numbers") return "numbers";
  // Pygments puts these around its table and within the cell of code.
  if (name === "div") return attribs.class === "lineno" || parentOf(element)?.name === "td" ? "text" : undefined;
  return tableRoleOf(element) ?? pygmentsRoleOf(element);
}
