// Zola, with Syntect and since its move to Giallo.
import type { Element } from "domhandler";
import { hasClass, isNumbers } from "../dom.ts";
import { languageOf } from "../read/heart.ts";
import type { Reader, Role } from "../read/reader.ts";
import { htmlRoleOf, tableRoleOf } from "../read/roles.ts";

const OWN = /^(?:giallo|z-.+)$/;

export const zola: Reader = ({ layers, pre, body, gutter }) => {
  const { style = "" } = pre.attribs;
  const isSyntect = "data-lang" in pre.attribs || "data-linenos" in pre.attribs;
  const isUnnamed = /^background-color:#\w+;color:#\w+;?$/.test(style);
  if (gutter || body === pre || !(hasClass(pre, OWN) || isSyntect || isUnnamed)) return undefined;
  return {
    layers,
    language: languageOf(layers),
    implied: () => "text",
    title: pre.attribs["data-name"] ?? body.attribs["data-name"],
    roleOf,
    ownClass: OWN,
  };
};

function roleOf(element: Element): Role | undefined {
  const { class: name = "", style = "" } = element.attribs;
  if (/^giallo-ln\b/.test(name)) return isNumbers(element) ? "numbers" : undefined;
  if (/^giallo-l\b/.test(name)) return style.includes("background") || /-hl\b/.test(name) ? "highlight" : "text";
  return tableRoleOf(element) ?? htmlRoleOf(element, /^z-/);
}
