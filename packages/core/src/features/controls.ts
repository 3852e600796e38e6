import { barOf } from "../block/bar.ts";
import type { BlockState, Feature } from "../block/block.ts";
import { type Attributes, type Element, element } from "../block/element.ts";
import { titleOf } from "./frame.ts";

export function button(name: string, label: string, more?: Attributes): Element {
  return element("button", { class: name, type: "button", "aria-label": label, title: label, ...more });
}

/** A button, and the place where the client says how the copying went. Neither holds any text. */
export function copyButton(label: string): Element[] {
  return [element("span", { class: "fl-status", role: "status", translate: "yes" }), button("fl-copy", label)];
}

/** What holds a block's buttons: below its title bar, or else just before its code. */
export function layerOf(block: BlockState): Element {
  block.beforeCode ??= [];
  const nodes = barOf(block)?.before ?? block.beforeCode;
  const last = nodes.at(-1) as Element | undefined;
  if (last?.attributes?.class === "fl-overlays") return last;
  const layer = element("span", { class: "fl-overlays" });
  nodes.push(layer);
  return layer;
}

/** Writes what the client would otherwise add, for pages whose DOM a framework owns. */
export function controls(): Feature {
  return {
    name: "controls",
    askedBy: ["controls"],
    finish(block) {
      const { options, attributes } = block;
      if (!options.controls || options.unstyled) return;
      block.addClass("fl-controls");
      // Without a name, a focused block is announced by all that it holds.
      attributes.role = "figure";
      attributes["aria-label"] = titleOf(options) || block.language;
      if (block.classes.includes("no-copy") || options.buttons?.includes("copy") === false) return;
      layerOf(block).children.push(...copyButton(options.copyLabel ?? "Copy code"));
    },
  };
}
