import type { Feature } from "../block/block.ts";
import { element } from "../block/element.ts";

/** Labels above lines and annotations below. Their text is an attribute, so it is never part of the code. */
export function notes(): Feature {
  return {
    name: "notes",
    askedBy: ["labels", "annotations"],
    finish({ options: { labels, annotations }, lines }) {
      for (const { line: number, text } of labels ?? []) {
        for (const line of lines.at([number], "labels")) {
          const tone = ["inserted", "deleted"].find((state) => line.classes.includes(state));
          line.more.above.push(
            element("span", { class: tone ? `fl-label fl-label-${tone}` : "fl-label", "data-text": text }),
          );
        }
      }
      for (const { line: number, type, message } of annotations ?? []) {
        const note = element("span", {
          class: `fl-note fl-note-${type ?? "info"}`,
          role: "note",
          "data-text": message,
        });
        for (const line of lines.at([number], "annotations")) line.more.below.push(note);
      }
    },
  };
}
