import type { Registry } from "../languages/registry.ts";
import type { BlockState, Remarks } from "./block.ts";
import { asGenerated, generated, paragraphsOf } from "./content.ts";
import { type Element, element } from "./element.ts";

/** Puts plugins' descriptions and notes into the block. */
export function placeRemarks(block: BlockState, { descriptions, notes }: Remarks, registry: Registry): void {
  placeDescriptions(block, descriptions, registry);
  for (const note of notes) note.line.more.below.push(noteElement(block, note, registry));
}

function placeDescriptions(block: BlockState, descriptions: Remarks["descriptions"], registry: Registry): void {
  const stored = new Map<string, Element>();
  const shown = descriptions
    .filter(({ line, start, end }) => !line.hidden && Math.max(start, 0) < Math.min(end, line.text.length))
    .sort((a, b) => a.line.number - b.line.number || a.start - b.start);
  // The block gains one tab stop, from which the arrow keys lead to the other words.
  const tabStop = shown.find(({ line }) => !line.extras?.fold) ?? shown[0];

  for (const description of shown) {
    const { line, start, end, content } = description;
    const identity = JSON.stringify(content);
    const hover =
      stored.get(identity) ??
      element("span", { "data-key": keyOf(stored.size) }, ...paragraphsOf(content, block, registry));
    stored.set(identity, hover);
    line.mark(start, end, {
      "data-hover": hover.attributes["data-key"],
      ...(description === tabStop && { tabindex: "0" }),
    });
  }
  if (stored.size === 0) return;
  const store = element("span", { class: "fl-hovers", hidden: "", "data-pagefind-ignore": "" }, ...stored.values());
  block.afterCode = [...(block.afterCode ?? []), store];
}

/** With no script, the stylesheet pairs a word with its hover by the first and last digit, so only a hundred have both. */
function keyOf(index: number): string {
  return index < 100 ? String(index).padStart(2, "0") : `+${index}`;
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
