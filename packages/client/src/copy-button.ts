import { type CodeBlock, hasControls, type Undo } from "./code-block.ts";
import { copy } from "./copy.ts";
import { textToCopy } from "./copy-text.ts";
import { childOf, create, paint, setAttributes, undoAll } from "./dom.ts";
import { addToLayer } from "./overlay.ts";

/** The button is in the title bar if there is one. */
export function holderOf(container: Element): Element {
  return container.closest(".fl-frame:not(.fl-frame-none)") ?? container;
}

/** On a button from `addCopyButton`: what it copies. Two copies of this module must agree on the name. */
export const GET_CODE: unique symbol = /* @__PURE__ */ Symbol.for("fenceline.code");

type Button = HTMLElement & { [GET_CODE]?: (block: CodeBlock) => string };

export function buttonOf(container: Element, selector = ".fl-copy"): Button | undefined {
  return childOf(holderOf(container), ".fl-overlays")?.querySelector<HTMLElement>(selector) ?? undefined;
}

export function nameButton(button: Element, label: string): Undo {
  return setAttributes(button, { "aria-label": label, title: label });
}

/** Adds a button and its status, in place of any that the block has. It does nothing by itself. */
export function insertButton(container: Element, label = "Copy code"): Undo {
  const old = buttonOf(container);
  old?.previousElementSibling?.remove();
  old?.remove();
  const status = create("span", { class: "fl-status", role: "status", translate: "yes" });
  const button = create("button", { class: "fl-copy", type: "button" });
  nameButton(button, label);
  return undoAll([status, button].map((part) => addToLayer(holderOf(container), part)));
}

/**
 * Adds a button that copies the block, in place of any that it has; one that the server wrote is taken over.
 * The labels name the button, and are shown and announced after a click.
 */
export function addCopyButton(
  block: CodeBlock,
  getCode: (block: CodeBlock) => string = textToCopy,
  label?: string,
  copiedLabel?: string,
  failedLabel?: string,
): Undo {
  const { container } = block;
  const written = hasControls(container) && buttonOf(container);
  const remove = written ? !!label && nameButton(written, label) : insertButton(container, label);
  const button = buttonOf(container) as Button;
  button[GET_CODE] = getCode;
  // A property, so that `hydrate` can tell this button from its own, and from a clone in a restored page.
  button.onclick = () => copy(container, button, getCode(block), copiedLabel, failedLabel);
  return undoAll([
    remove,
    paint(button, { "--_copy": "shown" }),
    () => {
      button.onclick = null;
      button[GET_CODE] = undefined;
    },
  ]);
}

/** A block scrolls sideways, so a button within it cannot be sticky to the page. It is moved along instead. */
export function keepButtonInReach(container: Element, scroller: Node): void {
  const button = holderOf(container) === container && buttonOf(container, ".fl-copy,.fl-button");
  if (!button || (scroller !== document && !scroller.contains(container.parentNode))) return;
  const { top, height } = container.getBoundingClientRect();
  const edge = (scroller as Element).getBoundingClientRect?.().top ?? 0;
  if (height > innerHeight / 2 && top < innerHeight && top > -height)
    paint(button.parentElement as Element, { "--_passed": `${edge - top}px`, "--_height": `${height}px` });
}
