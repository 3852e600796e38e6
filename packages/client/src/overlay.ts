import type { CodeBlock, Undo } from "./code-block.ts";
import { childOf, create } from "./dom.ts";

/** Puts an element in a layer at the top of the block that takes no room and does not scroll. */
export function addOverlay({ container }: CodeBlock, element: Element): Undo {
  const layer = childOf(container, ".fl-overlays") ?? create("span", { class: "fl-overlays" });
  if (!layer.parentNode) container.prepend(layer);
  layer.append(element);
  return () => {
    element.remove();
    if (!layer.firstChild) layer.remove();
  };
}
