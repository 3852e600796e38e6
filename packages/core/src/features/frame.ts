import type { Feature } from "../block/block.ts";
import { element } from "../block/element.ts";
import { isTerminalLanguage } from "./shell/languages.ts";

/** Wraps the block in a figure with its title and caption. The client makes tabs of a group's figures. */
export function frame(): Feature {
  return {
    name: "frame",
    finish(block) {
      const { caption, group, frame: chosen } = block.options;
      const title = block.options.title || (group && block.language);
      const terminal =
        chosen === "terminal" ||
        ((chosen ?? "auto") === "auto" && isTerminalLanguage(block.languageId) && !isFileName(title));
      const hasBar = title ? chosen !== "none" : chosen === "code" || (chosen && terminal);
      if (!hasBar && !title && !caption) return;

      const look = hasBar ? (terminal ? "terminal" : "code") : "none";
      const figure = element("figure", { class: `fl-frame fl-frame-${look}` });
      if (group) figure.attributes["data-group"] = group;
      block.frame = {
        element: figure,
        // A figure may have only one figcaption.
        before: title ? element(caption ? "div" : "figcaption", { class: "fl-title" }, title) : undefined,
        after: caption ? element("figcaption", { class: "fl-caption" }, caption) : undefined,
      };
    },
  };
}

/** A shell block that is titled as a script or a dotfile shows a file, not a terminal. */
function isFileName(title: string | undefined): boolean {
  return /\.[a-z]\w*$/i.test(title ?? "");
}
