import { type CodeBlock, hasControls, languageOf, type Undo } from "./code-block.ts";
import { listen, undoAll } from "./dom.ts";
import { addToLayer } from "./overlay.ts";
import { addTooltips, type Tooltip, type TooltipOptions } from "./tooltip.ts";

type Children = readonly (string | Node)[] | string | Node | null | undefined;

/**
 * Says what to show for a token: strings, which are inserted as text, and nodes; or nothing.
 * `types` is the token's type, then its aliases. `language` is the language at that token.
 */
export type Describe = (types: string[], language: string, text: string, element: HTMLElement) => Children;

const DESCRIBED = "[data-description],[data-hover]";
/** What the arrow keys go through. */
const WORDS = "[data-hover],.fl-link";

/** Shows a tooltip over each token that the callback describes. */
export function addHoverDescriptions(block: CodeBlock, describe: Describe, options: TooltipOptions = {}): Undo {
  return addTooltips(
    block.wrapper,
    (target) => target.closest(".fl-line .token"),
    (token) => {
      // A description from the build is the author's last word.
      if (token.closest(DESCRIBED) || token.querySelector(DESCRIBED)) return undefined;
      const types = [...token.classList].filter((name) => !/^(?:token$|fl-|active-)/.test(name));
      const language = languageOf(token.closest('[class*="language-"]') as Element) ?? block.language;
      const children = [
        describe(types, language.replace(/^diff-/, ""), token.textContent as string, token) || [],
      ].flat();
      return children.length > 0 ? newTooltip(block.container, children) : undefined;
    },
    options,
  );
}

/** Shows the descriptions that were written at build time, in every block under a root. */
export function showBuiltDescriptions(root: ParentNode): Undo {
  const anchorAt = (target: Element): HTMLElement | null =>
    target.closest<HTMLElement>(".fenceline [data-description]") ?? target.closest(".fenceline [data-hover]");
  let isPeeking: unknown;
  return undoAll([
    listen(root, {
      // A finger cannot hover, so its first tap on a link shows the description, and the second follows the link.
      pointerover({ target }) {
        isPeeking = target.closest(".fl-link[data-hover]:not([aria-describedby])");
      },
      touchend: (event) => isPeeking && event.cancelable && event.preventDefault(),
      keydown: moveFocus,
    }),
    addTooltips(root, anchorAt, builtTooltip, {}),
  ]);
}

function builtTooltip(anchor: HTMLElement): Tooltip | undefined {
  const container = anchor.closest(".fenceline") as HTMLPreElement;
  const { description, hover } = anchor.dataset;
  if (description) return newTooltip(container, [description]);
  const stored = container.querySelector<HTMLElement>(`.fl-hovers>[data-key="${hover}"]`);
  const store = stored?.parentElement;
  if (!store) return undefined;
  const reveal = (): Undo => {
    store.hidden = false;
    return () => store.setAttribute("hidden", "");
  };
  return [stored, reveal];
}

function newTooltip(container: HTMLPreElement, children: (string | Node)[]): Tooltip {
  const tooltip = document.createElement("div");
  tooltip.append(...children);
  if (!hasControls(container)) return [tooltip, () => addToLayer(container, tooltip)];
  // A framework owns this block, so the tooltip stands outside it, and takes its look along.
  const look = getComputedStyle(container);
  for (const name of ["color-scheme", "--_bar", "--_foreground", "--_font-size", "--_ui-font"])
    tooltip.style.setProperty(name, look.getPropertyValue(name));
  const root = container.getRootNode() as Document;
  const append = (): Undo => {
    (root.body ?? root).append(tooltip);
    return () => tooltip.remove();
  };
  return [tooltip, append];
}

/** A block's hovers and links are one tab stop. Arrow keys go to the next word, or to the nearest on another line. */
function moveFocus(event: KeyboardEvent & { target: Element }): void {
  const { target, key } = event;
  const step = ["ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown"].indexOf(key);
  if (
    step < 0 ||
    event.defaultPrevented ||
    event.altKey ||
    event.metaKey ||
    !target.matches(`.fenceline>code :is(${WORDS})`)
  )
    return;
  const words = [...(target.closest("code") as Element).querySelectorAll<HTMLElement>(WORDS)];
  if (step < 2) words.reverse();
  const line = target.closest(".fl-line") as Element;
  const next = words
    .slice(words.indexOf(target as HTMLElement) + 1)
    .find((word) => word.checkVisibility() && !(step % 2 && line.contains(word)));
  if (!next) return;
  event.preventDefault();
  if (next.tabIndex) next.tabIndex = -1;
  next.focus();
}
