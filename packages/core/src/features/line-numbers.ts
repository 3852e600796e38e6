import type { Feature } from "../block/block.ts";

/** The stylesheet leaves room for this many digits unless the block says otherwise. */
const DEFAULT_DIGITS = 2;

/** Numbers the lines that are shown. With an `id`, each line gets an id made from its number. */
export function lineNumbers(): Feature {
  return {
    name: "line-numbers",
    askedBy: ["lineNumbers", "id"],
    finish(block) {
      const { lineNumbers: shown, lineNumberStart, id } = block.options;
      if (!shown && !id) return;
      // Numbers can repeat in a diff of several files, and ids must not.
      const linked = id ? new Set<number>() : undefined;
      let next = lineNumberStart ?? 1;
      let highest = 0;
      const lines = block.lines.all;
      for (let index = 0; index < lines.length; index++) {
        const line = lines[index];
        const { extras } = line;
        if (lineNumberStart === undefined) next = extras?.nextNumber ?? next;
        if (line.hidden || extras?.unnumbered) continue;
        if (shown) line.shownNumber = next;
        if (linked && !linked.has(next)) line.attributes.id = `${id}-L${next}`;
        linked?.add(next);
        if (next > highest) highest = next;
        next++;
      }
      if (!shown) return;
      block.classes.push("fl-numbers");
      if (highest >= 10 ** DEFAULT_DIGITS) block.attributes["data-digits"] = String(String(highest).length);
    },
  };
}
