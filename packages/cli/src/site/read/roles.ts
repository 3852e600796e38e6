// Roles that follow from HTML itself, for readers to fall back on.
import type { Element } from "domhandler";
import { contentOf, isNumbers, parentOf } from "../dom.ts";
import type { Role } from "./reader.ts";

const BY_NAME = new Map<string, Role>([
  ["br", "break"],
  ["wbr", "nothing"],
  ["a", "link"],
  ["font", "token"],
  ...["pre", "code"].map((name) => [name, "text"] as const),
  ...["mark", "ins", "del"].map((name) => [name, "mark"] as const),
  ...["b", "i", "u", "em", "strong", "var", "kbd", "samp"].map((name) => [name, "emphasis"] as const),
]);

/** Pygments' short names, which Chroma and Rouge took over, and those of Prism, highlight.js and GitHub. */
const TOKEN_CLASS = /^\s*(?:[a-z][a-z\d]{0,2}(?:\s|$)|-[A-Z]|token(?:\s|$)|hljs-|pl-)/;

/** An element that the author wrote, or a span that only gives a colour. */
export function htmlRoleOf({ name, attribs }: Element, tokenClass = TOKEN_CLASS): Role | undefined {
  if (name !== "span") {
    const role = BY_NAME.get(name);
    // With a class it is something else, such as an icon.
    return role === "emphasis" && attribs.class ? undefined : role;
  }
  for (const attribute in attribs) {
    // Prism gives an entity a title.
    const isKnown = attribute === "title" ? attribs.class?.startsWith("token") : /^(?:class|style|id)$/.test(attribute);
    if (!isKnown) return undefined;
  }
  // Such a span hides its text, or keeps it from being copied.
  if (attribs.style && /display: ?none|user-select/.test(attribs.style)) return undefined;
  if (attribs.class) return tokenClass.test(attribs.class) ? "token" : undefined;
  return attribs.style ? "token" : "text";
}

/** The parts of a table within the code, each of whose rows has a cell of numbers and one of code. */
export function tableRoleOf(element: Element): Role | undefined {
  if (element.name === "table" || element.name === "tbody") return "rows";
  const row = element.name === "td" ? parentOf(element) : element;
  if (row?.name !== "tr") return undefined;
  const cells = contentOf(row);
  if (cells.length !== 2 || !isNumbers(cells[0])) return undefined;
  return element === row ? "line" : element === cells[0] ? "numbers" : "text";
}
