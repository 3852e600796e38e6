import type { Cursor } from "@fenceline/tokenizer";
import { readStylesheet } from "../css/stylesheet.ts";

export default function css(cursor: Cursor): void {
  readStylesheet(cursor, false);
}
