// mdBook, which leaves colours to highlight.js and only marks the lines that make an example compile.
import { isTag } from "domhandler";
import { hasClass } from "../dom.ts";
import { languageOf } from "../read/heart.ts";
import type { Reader } from "../read/reader.ts";
import { htmlRoleOf } from "../read/roles.ts";

const HIDDEN = /^boring$/;

export const mdBook: Reader = ({ layers, pre, body, gutter }, { isMdBook }) => {
  const hidesLines = body.children.some((child) => isTag(child) && hasClass(child, HIDDEN));
  if (gutter || body === pre || !(isMdBook || hidesLines)) return undefined;
  return {
    layers,
    language: languageOf(layers),
    implied: () => "text",
    roleOf: (element) => (hasClass(element, HIDDEN) ? "fold" : htmlRoleOf(element)),
    ownClass: /^hljs$/,
  };
};
