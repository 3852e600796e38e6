import type { CodeBlock, Undo } from "./code-block.ts";
import { childOf, create } from "./dom.ts";

/** Puts an element in a layer at the top of the block that takes no room and does not scroll. */
export function addOverlay({ container }: CodeBlock, element: Element): Undo {
  return addToLayer(container, element);
}

/** `parent` is a block or its frame. The layer goes just before the code. */
export function addToLayer(parent: Element, element: Element): Undo {
  const layer = childOf(parent, ".fl-overlays") ?? create("span", { class: "fl-overlays" });
  if (!layer.parentNode) childOf(parent, "pre,code")?.before(layer);
  layer.append(element);
  return () => {
    element.remove();
    if (!layer.firstChild) layer.remove();
  };
}
