import type { Mark } from "@fenceline/core";
import type { MarkedUpCode } from "@fenceline/core/adapter";
import type { Element, ElementContent } from "hast";

const MARK_TYPES = new Set(["mark", "ins", "del"]);
/** Editors put each line in one of these, with no line end. */
const LINE_ELEMENTS = new Set(["div", "p", "li"]);

/** A block's text as a browser would break it into lines, with its links and marks if it has any. */
export function contentOf(code: Element): string | MarkedUpCode {
  const marks: Mark[] = [];
  let text = "";
  /** Where a line element last ended its line, which a line end after it must not do again. */
  let endedAt = -1;

  const visitLine = (line: Element): void => {
    if (text && !text.endsWith("\n")) text += "\n";
    const start = text.length;
    endedAt = -1;
    line.children.forEach(visit);
    if (text.length === start || !text.endsWith("\n")) text += "\n";
    endedAt = text.length;
  };

  const visitInline = ({ tagName, properties: { href, title } = {}, children }: Element): void => {
    const start = text.length;
    children.forEach(visit);
    const place = { start, end: text.length };
    if (MARK_TYPES.has(tagName)) marks.push({ ...place, type: tagName as Mark["type"] });
    else if (tagName === "a" && typeof href === "string" && href)
      marks.push({ ...place, href, description: title ? String(title) : undefined });
  };

  const visit = (node: ElementContent): void => {
    if (node.type === "text") {
      text += endedAt === text.length ? node.value.replace(/^\r?\n/, "") : node.value;
      endedAt = -1;
    } else if (node.type !== "element") return;
    else if (node.tagName === "br") text += "\n";
    else if (LINE_ELEMENTS.has(node.tagName)) visitLine(node);
    else visitInline(node);
  };

  code.children.forEach(visit);
  return marks.length > 0 ? { text, marks } : text;
}
