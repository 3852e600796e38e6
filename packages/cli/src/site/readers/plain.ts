// `<pre><code class="language-…">`, as CommonMark and people write it.
import type { Element } from "domhandler";
import { hasClass } from "../dom.ts";
import { languageOf, withWrappers } from "../read/heart.ts";
import type { Reader, Role } from "../read/reader.ts";
import { htmlRoleOf } from "../read/roles.ts";

export const plain: Reader = (heart) => {
  if (heart.gutter) return undefined;
  const { layers, around } = withWrappers(heart, (element) => hasClass(element, /^highlight$/));
  return { layers, language: languageOf(around), roleOf, ownClass: /^(?:highlight|hljs|notranslate)$/ };
};

function roleOf(element: Element): Role | undefined {
  const { name, attribs } = element;
  // An editor in a web page makes one of each line.
  if (name === "div") return Object.keys(attribs).length === 0 ? "line" : undefined;
  return name === "span" && attribs.class === "line" ? "text" : htmlRoleOf(element);
}
