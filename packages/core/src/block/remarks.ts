import type { Registry } from "../languages/registry.ts";
import type { BlockState, Remarks } from "./block.ts";
import { asGenerated, generated, paragraphsOf } from "./content.ts";
import { type Element, element } from "./element.ts";
import { placeWords } from "./words.ts";

/** Puts plugins' descriptions, links and notes into the block. */
export function placeRemarks(block: BlockState, { words, notes }: Remarks, registry: Registry): void {
  placeWords(block, words, registry);
  for (const note of notes) note.line.more.below.push(noteElement(block, note, registry));
}

function noteElement(block: BlockState, note: Remarks["notes"][number], registry: Registry): Element {
  const { line, content, type, column } = note;
  const classes = (...names: string[]): string => [...names, note.class ?? ""].join(" ").trim();
  const kind = type ? `fl-note fl-note-${type}` : "fl-note";
  if (type && typeof content === "string" && column === undefined)
    return generated({ class: classes(kind), role: "note" }, content);

  // Tabs stay, so that the indent is as wide as the text above it.
  const indent = line.text.slice(0, column ?? 0).replace(/[^\t]/g, " ");
  const box = element("span", { class: "fl-box" }, ...paragraphsOf(content, block, registry).map(asGenerated));
  return element(
    "span",
    { class: classes(kind, "fl-panel"), role: "note" },
    element("span", { "data-indent": indent }, box),
  );
}
