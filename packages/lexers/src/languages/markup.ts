import type { Cursor } from "@fenceline/tokenizer";
import { HTML } from "../markup/html.ts";
import { readNodes } from "../markup/nodes.ts";
import { Page } from "../markup/page.ts";

export default function markup(cursor: Cursor): void {
  readNodes(new Page(cursor, HTML));
}
