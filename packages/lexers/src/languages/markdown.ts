import { type Cursor, idleCursor, keepSpecimens } from "@fenceline/tokenizer";
import { readDocument } from "../markdown/blocks.ts";
import { type Flavour, Prose } from "../markdown/prose.ts";
import { HTML } from "../markup/html.ts";
import { Page } from "../markup/page.ts";

const MARKDOWN: Flavour = { hasJsx: false, readBlock: () => false };

export default function markdown(cursor: Cursor): void {
  readDocument(new Prose(new Page(cursor, HTML), MARKDOWN));
}

keepSpecimens(new Prose(new Page(idleCursor(), HTML), MARKDOWN));
