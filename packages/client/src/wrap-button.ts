import type { CodeBlock, Undo } from "./code-block.ts";
import { holderOf } from "./copy-button.ts";
import { holdInPlace, listen, paint, setAttributes, undoAll } from "./dom.ts";
import { remembered } from "./remember.ts";

const KEY = "fenceline.wrap";
const WRAPPED = {
  "--_wrapped": 1,
  "--_wrapped-width": "auto",
  "--_wrapped-space": "pre-wrap",
  "--_wrapped-gutter": "absolute",
};

/** The reader's choice on this page, which holds also where storage is forbidden. */
let chosen: boolean | undefined;
const isWanted = (): boolean => chosen ?? remembered(KEY) === "true";

/** A button that vanished for a frame, as its block is set up anew, would lose the tap that caused it. */
const needed = /* @__PURE__ */ new WeakMap<Element, boolean>();

/** Wraps or unwraps every block that has the button. */
export function toggleWrap(button: Element): void {
  chosen = !isWanted();
  remembered(KEY, String(chosen));
  holdInPlace(button, () => dispatchEvent(new Event("fenceline:wrap")));
}

/** Makes a block follow the reader's choice, and shows its button while a line is too long for it. */
export function offerWrap({ container, wrapper, lines }: CodeBlock, button: HTMLElement, quiet: boolean): Undo {
  let undo: Undo | undefined;
  const show = (): void => {
    undo?.();
    undo = undoAll([
      isWanted() && paint(holderOf(container), WRAPPED),
      needed.get(button) && paint(button, { "--_offered": "shown" }),
      needed.get(button) && paint(button.parentElement as Element, { "--_wrap-room": "2.125rem" }),
      !quiet && setAttributes(button, { "aria-pressed": String(isWanted()) }),
    ]);
  };
  const hasLongLine = (): boolean => {
    if (!isWanted()) return container.scrollWidth > container.clientWidth;
    const { fontSize, lineHeight } = getComputedStyle(wrapper);
    const row = Number.parseFloat(lineHeight) || Number.parseFloat(fontSize);
    return [...lines].some((line) => line.offsetHeight > row * 1.75);
  };
  // The code's size changes whenever the answer may, and it is known even while the browser skips the code.
  const sizes = new ResizeObserver(() => {
    const isNeeded = hasLongLine();
    if (isNeeded === !!needed.get(button)) return;
    needed.set(button, isNeeded);
    show();
  });
  sizes.observe(wrapper);
  show();
  return undoAll([listen(window, { "fenceline:wrap": show }), () => sizes.disconnect(), () => undo?.()]);
}
