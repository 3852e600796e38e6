import type { Cursor } from "@fenceline/tokenizer";
import { readStylesheet } from "../css/stylesheet.ts";

export default function scss(cursor: Cursor): void {
  readStylesheet(cursor, true);
}
