import { highlightBracketPairsOnHover } from "./bracket-pairs.ts";
import { hasControls, nameOf, toCodeBlock, type Undo } from "./code-block.ts";
import { buttonOf, insertButton, nameButton } from "./copy-button.ts";
import { addClass, childOf, paint, setAttributes, undoAll } from "./dom.ts";
import { revealFolds } from "./folds.ts";
import type { HydrateOptions } from "./hydrate-options.ts";
import { linkLines } from "./line-links.ts";
import { barOf, groupFrom, insertBar, switchTabs } from "./tabs.ts";
import { highlightTagPairsOnHover } from "./tag-pairs.ts";
import { offerWrap } from "./wrap-button.ts";

/**
 * Sets up one block, and its tabs if it is the first of a group. While `quiet`, the markup is left exactly as
 * it is, because a framework may be about to compare it with its own.
 */
export function enliven(
  root: ParentNode,
  container: HTMLPreElement,
  quiet: boolean,
  { copy = true, brackets = true, tags = true, tabs = true, labels = {} }: HydrateOptions,
): Undo {
  const block = toCodeBlock(container);
  const button = buttonOf(container);
  const [wrapButton, downloadButton] = otherButtonsOf(container);
  const rename = (named?: Element, label?: string): Undo | false =>
    !quiet && !!named && !!label && nameButton(named, label);
  const figures = tabs ? groupFrom(container) : [];
  const mayAdd = !hasControls(container);
  const needsButton = copy && !button?.onclick && !container.matches(".no-copy");
  const removeBar = mayAdd && figures[0] && !container.closest(".fl-group") && insertBar(figures);
  const bar = barOf(figures);
  return undoAll([
    needsButton && mayAdd && insertButton(container, labels.copy),
    needsButton && !mayAdd && rename(button, labels.copy),
    rename(wrapButton, labels.wrap),
    rename(downloadButton, labels.download),
    wrapButton && offerWrap(block, wrapButton, quiet),
    downloadButton && paint(downloadButton, { "--_offered": "shown" }),
    brackets !== false && highlightBracketPairsOnHover(block, brackets === true ? undefined : brackets),
    tags && highlightTagPairsOnHover(block),
    bar && switchTabs(root, bar, figures, quiet),
    removeBar,
    revealFolds(container, quiet),
    !quiet && addClass(container, "fl-live"),
    !quiet && setAttributes(container, { role: container.closest(".fl-tabbed") ? "tabpanel" : "figure" }),
    // Without a name, a focused block is announced by all that it holds.
    !container.ariaLabel && setAttributes(container, { "aria-label": nameOf(container) }),
    !!container.id && linkLines(block, quiet),
  ]);
}

function otherButtonsOf(container: Element): (HTMLElement | undefined)[] {
  return [".fl-wrap-button", ".fl-download"].map((selector) => buttonOf(container, selector));
}

/** All that `enliven` went by. A framework or a morph may change any of it and keep the `<pre>`. */
export function footprintOf(container: Element): unknown[] {
  const figures = groupFrom(container);
  return [
    childOf(container, "code"),
    container.id,
    container.matches(".fl-live"),
    container.parentElement?.matches(".fl-tabbed"),
    buttonOf(container),
    ...otherButtonsOf(container),
    barOf(figures),
    figures[0]?.dataset.group,
    figures.length,
    ...figures,
    ...figures.map(nameOf),
  ];
}
