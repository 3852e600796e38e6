import type { Feature } from "../block/block.ts";
import { type Element, element, wrapper } from "../block/element.ts";
import { runsOf } from "../block/runs.ts";

/** Folds runs of lines behind a checkbox: `<details>` is not allowed within `<code>`. */
export function collapse(): Feature {
  return {
    name: "collapse",
    askedBy: ["collapse"],
    finish({ options, lines }) {
      // With no stylesheet the checkbox would fold nothing.
      if (!options.collapse || options.unstyled) return;
      const folded = new Set(lines.at(options.collapse, "collapse"));
      for (const run of runsOf(lines.shown(), (line) => folded.has(line))) {
        const template = options.collapseLabel ?? (run.length === 1 ? "1 folded line" : "{count} folded lines");
        const fold = wrapper("span", { class: "fl-fold" });
        fold.before.push(foldSwitch(template, run.length));
        for (const line of run) line.more.fold = fold;
      }
    },
  };
}

export function foldSwitch(template: string, count: number): Element {
  const text = template.replaceAll("{count}", String(count));
  const checkbox = element("input", { type: "checkbox", "aria-label": text });
  return element("label", { class: "fl-fold-switch", "data-text": text }, checkbox);
}
