import type { Feature } from "../block/block.ts";
import { element, wrapper } from "../block/element.ts";
import { normalizeLanguage } from "../languages/names.ts";
import type { BlockDefaults } from "../options/types.ts";
import { isTerminalLanguage } from "./shell/languages.ts";

/** Wraps the block in a figure with its title and caption. The client makes tabs of a group's figures. */
export function frame(): Feature {
  return {
    name: "frame",
    askedBy: ["title", "caption", "frame", "group"],
    finish(block) {
      const { caption, group, frame: chosen } = block.options;
      const title = titleOf(block.options);
      const terminal =
        chosen === "terminal" ||
        ((chosen ?? "auto") === "auto" && isTerminalLanguage(block.languageId) && !isFileName(title));
      const hasBar = title ? chosen !== "none" : chosen === "code" || (chosen && terminal);
      if (!hasBar && !title && !caption) return;

      const look = hasBar ? (terminal ? "terminal" : "code") : "none";
      const figure = wrapper("figure", { class: `fl-frame fl-frame-${look}` });
      if (group) figure.attributes["data-group"] = group;
      // A figure may have only one figcaption. The spaces keep words apart for search indexers.
      if (title) figure.before.push(element(caption ? "div" : "figcaption", { class: "fl-title" }, title), " ");
      if (caption) figure.after.push(" ", element("figcaption", { class: "fl-caption" }, caption));
      block.frame = figure;
    },
  };
}

/** A block in a group needs a title for its tab. */
export function titleOf({ title, group, language }: BlockDefaults): string | undefined {
  return title || (group && normalizeLanguage(language));
}

/** A shell block that is titled as a script or a dotfile shows a file, not a terminal. */
function isFileName(title: string | undefined): boolean {
  return /\.[a-z]\w*$/i.test(title ?? "");
}
