import type { Cursor } from "@fenceline/tokenizer";
import { readNodes, XML } from "../markup/nodes.ts";
import { Page } from "../markup/page.ts";

export default function xml(cursor: Cursor): void {
  readNodes(new Page(cursor, XML));
}
