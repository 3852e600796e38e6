import type { Undo } from "./code-block.ts";
import { ancestorsOf, listen, markFindable, undoAll } from "./dom.ts";

const switchOf = (fold: Element): HTMLInputElement | null => fold.querySelector(":scope>.fl-fold-switch>input");

/** Opens a fold, and any around it, when something in it is revealed. */
export function revealFolds(container: Element, quiet: boolean): Undo {
  // The stylesheet folds the lines. This only lets the browser's search find them.
  const markLines = (wanted: boolean): void => {
    for (const fold of container.querySelectorAll(".fl-fold")) {
      const isHidden = wanted && !switchOf(fold)?.checked;
      for (const row of fold.children) if (row.matches(".fl-line,.fl-fold")) markFindable(row, isHidden);
    }
  };
  if (!quiet) markLines(true);
  return undoAll([
    listen(container, {
      change({ target }) {
        markLines(!quiet);
        // The switch of `maxLines` is at the end, so closing would leave the reader far below the block.
        if (target.matches(".fl-rest>*>:not(:checked)")) target.scrollIntoView({ block: "nearest" });
      },
      beforematch({ target }) {
        for (const box of ancestorsOf(target).map(switchOf)) if (box) box.checked = true;
        markLines(!quiet);
      },
    }),
    () => markLines(false),
  ]);
}
