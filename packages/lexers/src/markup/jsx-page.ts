import type { Cursor } from "@fenceline/tokenizer";
import { createScript, JAVASCRIPT, TSX } from "../javascript/code.ts";
import { IN_JAVASCRIPT, IN_TYPESCRIPT } from "./content.ts";
import { readElement } from "./nodes.ts";
import { Page, type Syntax } from "./page.ts";

/** A page whose expressions stand in braces, and may hold elements of the page's own syntax. */
export function pageWithJsx(cursor: Cursor, syntax: Syntax, isTyped: boolean): Page {
  const page = new Page(cursor, syntax, isTyped ? IN_TYPESCRIPT : IN_JAVASCRIPT);
  page.script = createScript(cursor, { ...(isTyped ? TSX : JAVASCRIPT), readElement: () => readElement(page) });
  return page;
}
