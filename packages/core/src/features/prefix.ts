import { type LineState, markKind } from "../block/line.ts";

const PREFIX = markKind({ class: "fl-prefix" });

/** Sets apart a prompt or sign that the author typed: it stays in the text, but is not code. */
export function markPrefix(line: LineState, length: number): void {
  line.prefixLength = length;
  line.markAs(PREFIX, 0, length);
}
