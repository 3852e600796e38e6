// Hugo's highlighter, with classes or with inline styles.
import type { Element } from "domhandler";
import { hasClass, isNumbers, parentOf } from "../dom.ts";
import { type Heart, languageOf, withWrappers } from "../read/heart.ts";
import type { Reader, Role } from "../read/reader.ts";
import { htmlRoleOf } from "../read/roles.ts";

const WRAPPER = /^(?:highlight|chroma)$/;

export const chroma: Reader = (heart) => {
  const { pre, body } = heart;
  // Hugo's own markup for a fence that it has no lexer for.
  const isBare = pre.attribs.tabindex === "0" && Object.keys(pre.attribs).length === 1 && body !== pre;
  const { layers, around } = withWrappers(heart, (element) => isWrapper(element, heart));
  const hasStyles = pre.attribs.style && body.attribs["data-lang"] && hasClass(around[0], WRAPPER);
  if (!hasClass(pre, /^chroma$/) && !hasStyles && !isBare) return undefined;
  const language = languageOf(around);
  return {
    layers,
    language: language === "fallback" ? "text" : language,
    implied: (isColoured) => (isColoured ? undefined : "text"),
    roleOf,
    ownClass: WRAPPER,
  };
};

function isWrapper(element: Element, { gutter, layers }: Heart): boolean {
  // With inline styles, the `<div>` around the table has no class.
  const holdsTable = gutter && element === parentOf(layers[0]) && hasClass(parentOf(element), WRAPPER);
  return hasClass(element, WRAPPER) || Boolean(holdsTable && element.attribs.style);
}

function roleOf(element: Element): Role | undefined {
  const { class: name = "", style = "" } = element.attribs;
  if (element.name !== "span") return htmlRoleOf(element);
  if (name === "line" || name === "cl") return "text";
  if (name === "line hl" || name === "hl") return "highlight";
  if (name === "ln" || style.includes("user-select")) return isNumbers(element) ? "numbers" : undefined;
  // Only a line is a box. An error token has a background too, and may hold a whole blank line.
  if (/display: ?(?:flex|block)/.test(style)) return style.includes("background") ? "highlight" : "text";
  return htmlRoleOf(element);
}
