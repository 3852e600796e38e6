// What `@` begins in Objective-C.
import { Char } from "../../shared/char.ts";
import { WORD_START } from "../../shared/char-set.ts";
import { CLASS_NAME, FUNCTION, KEYWORD } from "../../shared/kinds.ts";
import { WordTable } from "../../shared/words.ts";
import { LOWER } from "../context.ts";
import { plainString } from "../literals.ts";
import { skipBlanks, take, takeGroup } from "../rules.ts";
import type { Scan } from "../scan.ts";

/** Each with the reader of what follows it. */
const DIRECTIVES = new WordTable<(scan: Scan) => void>([
  ["class implementation import interface protocol", readClass],
  ["property", (scan) => takeGroup(scan, undefined, "attributes")],
  ["selector", (scan) => takeGroup(scan, undefined, "selector")],
  [
    `autoreleasepool available catch compatibility_alias defs dynamic encode end finally optional package private protected
     public required synchronized synthesize throw try`,
    () => {},
  ],
]);

/** A string or a directive. Before any other literal, as in `@YES` and `@[…]`, it is a sign. */
export function readAt(scan: Scan, from: number): boolean {
  const { codes, cursor } = scan;
  if (codes[from] === Char.DOUBLE_QUOTE) return plainString(scan, from + 1);
  if (!LOWER[codes[from]]) return false;
  const end = scan.nameEnd(from);
  const readArguments = DIRECTIVES.get(codes, from, end);
  // Libraries spell macros so too: `@weakify(self)`.
  if (!readArguments) return take(scan, FUNCTION, end);
  cursor.take(KEYWORD, end);
  skipBlanks(scan);
  readArguments(scan);
  return true;
}

function readClass(scan: Scan): void {
  const { cursor } = scan;
  if (WORD_START[cursor.peek()]) cursor.take(CLASS_NAME, scan.nameEnd(cursor.position));
}
