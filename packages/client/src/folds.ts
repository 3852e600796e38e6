import type { Undo } from "./code-block.ts";
import { listen, markFindable, undoAll } from "./dom.ts";

/** Opens a fold when something in it is revealed. */
export function revealFolds(container: Element, quiet: boolean): Undo {
  const switchOf = (element: Element): HTMLInputElement | null | undefined =>
    element.closest(".fl-fold")?.querySelector("input");
  // The stylesheet folds the lines. This only lets the browser's search find them.
  const markLines = (wanted: boolean): void => {
    for (const line of container.querySelectorAll(".fl-fold>.fl-line"))
      markFindable(line, wanted && !switchOf(line)?.checked);
  };
  markLines(!quiet);
  return undoAll([
    listen(container, {
      change: () => markLines(!quiet),
      beforematch({ target }) {
        const box = switchOf(target);
        if (box) box.checked = true;
        markLines(!quiet);
      },
    }),
    () => markLines(false),
  ]);
}
