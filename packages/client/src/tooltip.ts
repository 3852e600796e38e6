import type { Undo } from "./code-block.ts";
import { listen, setAttributes, undoAll } from "./dom.ts";

/** Where a tooltip goes and how large it may be. */
export interface TooltipOptions {
  /** Prefer the space above the token. */
  above?: boolean;
  /** Arguments to CSS `min()`, such as `"60ch, 80vw"`. */
  maxWidth?: string;
  /** Arguments to CSS `min()`. */
  maxHeight?: string;
}

/** A tooltip, and the function that puts it into the page. */
export type Tooltip = [element: HTMLElement, mount: () => Undo];

const GAP = 4;
/** Time for the pointer to cross from the token to the tooltip. */
const GRACE_MS = 150;

let count = 0;
/** One tooltip at a time in the page. */
let closeCurrent: Undo | undefined;

/** Shows a tooltip for each anchor under a root, on hover, focus and touch. */
export function addTooltips(
  root: EventTarget,
  anchorAt: (target: Element) => HTMLElement | null,
  tooltipFor: (anchor: HTMLElement) => Tooltip | undefined,
  options: TooltipOptions,
): Undo {
  let close: Undo | undefined;
  const visit = ({ target }: { target: Element }): void => {
    const anchor = anchorAt(target);
    if (!anchor || anchor.hasAttribute("aria-describedby")) return;
    const tooltip = tooltipFor(anchor);
    if (!tooltip) return;
    closeCurrent?.();
    closeCurrent = close = open(anchor, tooltip, options);
  };
  return undoAll([listen(root, { pointerover: visit, focusin: visit }), () => close?.()]);
}

function open(anchor: HTMLElement, [tooltip, mount]: Tooltip, options: TooltipOptions): Undo {
  const id = `fl-tooltip-${++count}`;
  let timer: ReturnType<typeof setTimeout>;
  // A word that has just been focused may still be on its way into view.
  let seen = !anchor.matches(":focus");
  const isOurs = (event: Event): boolean => event.composedPath().some((node) => node === anchor || node === tooltip);
  const stay = (event: Event): unknown => isOurs(event) && clearTimeout(timer);
  const leave = (event: Event): void => {
    // A finger leaves as soon as it lifts.
    if (!isOurs(event) || (event as PointerEvent).pointerType === "touch") return;
    clearTimeout(timer);
    timer = setTimeout(() => tooltip.matches(":hover") || close(), GRACE_MS);
  };
  const follow = (): void => place(tooltip, anchor, options);
  const sight = new IntersectionObserver((entries) => {
    for (const { isIntersecting } of entries)
      if (isIntersecting) seen = true;
      else if (seen) close();
  });

  const close = undoAll([
    setAttributes(tooltip, { class: "fl-tooltip", role: "tooltip", popover: "manual", translate: "yes", id }),
    setAttributes(anchor, { "aria-describedby": id }),
    listen(
      window,
      {
        keydown: ({ key }) => key === "Escape" && close(),
        pointerdown: (event) => isOurs(event) || close(),
        pointerover: stay,
        focusin: stay,
        pointerout: leave,
        focusout: leave,
        scroll: ({ target }) => target === tooltip || follow(),
        resize: follow,
      },
      true,
    ),
    // The finger was only passing, to scroll.
    listen(anchor, { pointercancel: () => close() }),
    () => {
      sight.disconnect();
      tooltip.removeAttribute("style");
    },
    mount(),
  ]);
  sight.observe(anchor);
  // The top layer is clipped by nothing.
  tooltip.showPopover?.();
  follow();
  return close;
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
