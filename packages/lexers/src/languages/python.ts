// Python 3.14.
import type { Cursor } from "@fenceline/tokenizer";
import { readCode } from "../python/code.ts";

export default function python(cursor: Cursor): void {
  readCode(cursor, false);
}
