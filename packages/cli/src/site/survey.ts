import { parseDocument } from "htmlparser2";
import { endTagOf, rangeOf } from "./dom.ts";
import { blockAt, type FoundBlock, visitElements } from "./find-blocks.ts";

/** What one pass over a page finds. */
export interface Survey {
  blocks: FoundBlock[];
  /** Where the end tag of the head stands, or else the start tag of the body. */
  endOfHead: number | undefined;
  base: string | undefined;
  charset: string | undefined;
  /** The addresses of its stylesheets and scripts. */
  linked: string[];
}

export function survey(text: string): Survey {
  const found: Survey = { blocks: [], endOfHead: undefined, base: undefined, charset: undefined, linked: [] };
  visitElements(parseDocument(text, { withStartIndices: true, withEndIndices: true }), (element) => {
    const { name, attribs } = element;
    const block = blockAt(element);
    if (block) found.blocks.push(block);
    else if (name === "head") found.endOfHead ??= endTagOf(element, text);
    else if (name === "body") found.endOfHead ??= rangeOf(element, text)[0];
    else if (name === "base") found.base ??= attribs.href;
    else if (name === "meta") found.charset ??= attribs.charset ?? /charset=([\w-]+)/i.exec(attribs.content ?? "")?.[1];
    else if (name === "link" || name === "script") found.linked.push(attribs.href ?? attribs.src ?? "");
    return !block;
  });
  return found;
}
