import type { CodeBlock, Undo } from "./code-block.ts";
import { create, listen, undoAll } from "./dom.ts";
import { addOverlay } from "./overlay.ts";

/** Where a tooltip goes and how large it may be. */
export interface TooltipOptions {
  /** Prefer the space above the token. */
  above?: boolean;
  /** Arguments to CSS `min()`, such as `"60ch, 80vw"`. */
  maxWidth?: string;
  /** Arguments to CSS `min()`. */
  maxHeight?: string;
}

export type Children = readonly (string | Node)[] | string | Node | null | undefined;

const GAP = 4;
/** Time for the pointer to cross from the token to the tooltip. */
const GRACE_MS = 150;

let count = 0;
/** One tooltip at a time in the page. */
let closeCurrent: Undo | undefined;

/** Shows a tooltip for elements that match a selector, on hover, focus and touch. */
export function addTooltips(
  block: CodeBlock,
  selector: string,
  childrenFor: (anchor: HTMLElement) => Children,
  options: TooltipOptions,
): Undo {
  let shown: { anchor: Element; tooltip: Element; close: Undo } | undefined;
  let timer: ReturnType<typeof setTimeout>;

  const close = (): void => shown?.close();
  const closeSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(close, GRACE_MS);
  };

  const open = (anchor: HTMLElement, children: (string | Node)[]): void => {
    closeCurrent?.();
    const tooltip = create("div", {
      class: "fl-tooltip",
      role: "tooltip",
      popover: "manual",
      translate: "yes",
      id: `fl-tooltip-${++count}`,
    });
    const follow = (): void => place(tooltip, anchor, options);
    tooltip.append(...children);
    anchor.setAttribute("aria-describedby", tooltip.id);
    closeCurrent = undoAll([
      addOverlay(block, tooltip),
      listen(
        window,
        {
          keydown: ({ key }) => key === "Escape" && close(),
          pointerdown: (event) => event.composedPath().some((node) => node === anchor || node === tooltip) || close(),
          scroll: ({ target }) => target === tooltip || follow(),
          resize: follow,
        },
        true,
      ),
      () => {
        anchor.removeAttribute("aria-describedby");
        shown = undefined;
      },
    ]);
    shown = { anchor, tooltip, close: closeCurrent };
    // The top layer is clipped by nothing.
    tooltip.showPopover?.();
    follow();
  };

  const visit = ({ target }: { target: Element }): void => {
    const anchor = target.closest<HTMLElement>(selector);
    clearTimeout(timer);
    if (shown && (anchor === shown.anchor || shown.tooltip.contains(target))) return;
    const children = [(anchor && childrenFor(anchor)) || []].flat();
    if (anchor && children.length > 0) open(anchor, children);
    else if (shown) closeSoon();
  };

  return undoAll([
    listen(block.container, {
      pointerover: visit,
      focusin: visit,
      // A finger leaves as soon as it lifts.
      pointerleave: ({ pointerType }) => pointerType === "touch" || closeSoon(),
      focusout: closeSoon,
    }),
    close,
  ]);
}

function place(
  tooltip: HTMLElement,
  anchor: Element,
  { above, maxWidth = "28rem", maxHeight = "20rem" }: TooltipOptions,
): void {
  const { style } = tooltip;
  const { top, bottom, left } = anchor.getBoundingClientRect();
  const width = document.documentElement.clientWidth;
  const over = top - 2 * GAP;
  const under = innerHeight - bottom - 2 * GAP;
  style.maxWidth = `min(${maxWidth},${width - 2 * GAP}px)`;
  style.maxHeight = `min(${maxHeight},${Math.max(over, under)}px)`;
  const height = tooltip.offsetHeight;
  const goesOver = above ? height <= over || over > under : height > under && over > under;
  style.left = `${Math.max(GAP, Math.min(left, width - tooltip.offsetWidth - GAP))}px`;
  style.top = `${goesOver ? top - height - GAP : bottom + GAP}px`;
}
