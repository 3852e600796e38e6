import type { Undo } from "./code-block.ts";
import { listen, setAttributes, undoAll } from "./dom.ts";

/** Opens a fold when something in it is revealed. */
export function revealFolds(container: Element, quiet: boolean): Undo {
  // The stylesheet folds the lines. The attribute lets the browser's search find them.
  const markFolded = (wanted: boolean): void => {
    for (const line of container.querySelectorAll(".fl-fold>.fl-line")) {
      const closed = line.parentElement?.firstElementChild?.querySelector("input:not(:checked)");
      setAttributes(line, { hidden: wanted && !quiet && closed ? "until-found" : null });
    }
  };
  markFolded(true);
  return undoAll([
    listen(container, {
      change: () => markFolded(true),
      beforematch({ target }) {
        const box = target.closest(".fl-fold")?.querySelector("input");
        if (box) box.checked = true;
        markFolded(true);
      },
    }),
    () => markFolded(false),
  ]);
}
