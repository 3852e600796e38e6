import type { Cursor } from "@fenceline/tokenizer";
import { readScript, scriptOf } from "../shell/lists.ts";
import { FISH } from "../shell/vocabulary.ts";

export default function fish(cursor: Cursor): void {
  readScript(scriptOf(cursor, FISH));
}
