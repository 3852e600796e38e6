// Jekyll's highlighter, for fences and for `{% highlight %}`.
import type { Element } from "domhandler";
import { hasClass } from "../dom.ts";
import { languageOf, withWrappers } from "../read/heart.ts";
import type { Reader, Role } from "../read/reader.ts";
import { htmlRoleOf, tableRoleOf } from "../read/roles.ts";

const OWN = /^(?:highlight|highlighter-rouge|rouge-table)$/;

export const rouge: Reader = (heart) => {
  const { layers, around } = withWrappers(heart, (element) => hasClass(element, OWN));
  const isRouge = (element: Element): boolean =>
    hasClass(element, element.name === "div" ? /^highlighter-rouge$/ : /^(?:highlight|rouge-table)$/);
  return around.some(isRouge) ? { layers, language: languageOf(around), roleOf, ownClass: OWN } : undefined;
};

function roleOf(element: Element): Role | undefined {
  if (element.attribs.class === "hll") return "highlight";
  if (element.name === "div") return hasClass(element, /^line-\d+$/) ? "line" : undefined;
  return tableRoleOf(element) ?? htmlRoleOf(element);
}
