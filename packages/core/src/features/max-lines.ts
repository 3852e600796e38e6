import type { Feature } from "../block/block.ts";
import { wrapper } from "../block/element.ts";
import { foldSwitch } from "./collapse.ts";

/** A switch that hides no more rows than this would save hardly any room. */
const FEW_ROWS = 3;

/** Puts all but the first rows of a tall block into one fold, whose switch comes last. */
export function maxLines(): Feature {
  return {
    name: "max-lines",
    askedBy: ["maxLines"],
    finish({ options, lines }) {
      const { maxLines: most, maxLinesLabel = "Show all {count} lines" } = options;
      if (!most || options.unstyled) return;
      const shown = lines.shown();
      // The lines of a fold are one row.
      const rows = shown.filter(({ extras }, index) => !extras?.fold || extras.fold !== shown[index - 1]?.extras?.fold);
      if (rows.length <= most + FEW_ROWS) return;
      const rest = wrapper("span", { class: "fl-fold fl-rest" });
      rest.after.push(foldSwitch(maxLinesLabel, shown.length));
      for (const { more } of shown.slice(shown.indexOf(rows[most]))) {
        if (more.fold) more.fold.outer = rest;
        else more.fold = rest;
      }
    },
  };
}
