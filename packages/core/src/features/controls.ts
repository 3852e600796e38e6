import type { Feature } from "../block/block.ts";
import { type Element, element } from "../block/element.ts";
import { titleOf } from "./frame.ts";

/** A button, and the place where the client says how the copying went. Neither holds any text. */
export function copyButton(label: string): Element[] {
  return [
    element("span", { class: "fl-status", role: "status", translate: "yes" }),
    element("button", { class: "fl-copy", type: "button", "aria-label": label, title: label }),
  ];
}

/** Writes what the client would otherwise add, for pages whose DOM a framework owns. */
export function controls(): Feature {
  return {
    name: "controls",
    askedBy: ["controls"],
    finish(block) {
      const { options, attributes, frame } = block;
      if (!options.controls || options.unstyled) return;
      block.addClass("fl-controls");
      // Without a name, a focused block is announced by all that it holds.
      attributes.role = "figure";
      attributes["aria-label"] = titleOf(options) || block.language;
      if (block.classes.includes("no-copy")) return;
      const layer = element("span", { class: "fl-overlays" }, ...copyButton(options.copyLabel ?? "Copy code"));
      if (frame && !frame.attributes.class.includes("fl-frame-none")) frame.before.push(layer);
      else block.beforeCode = [layer];
    },
  };
}
