import { barOf } from "../block/bar.ts";
import type { BlockState, Feature } from "../block/block.ts";
import type { Element } from "../block/element.ts";
import { looksLikeFileName } from "../fence/file-name.ts";
import { button, layerOf } from "./controls.ts";

/** Writes the buttons other than Copy, with or without `controls`. They are hidden until the client brings them to life. */
export function buttons(): Feature {
  return {
    name: "buttons",
    askedBy: ["buttons"],
    finish(block) {
      const { buttons: wanted, wordWrap, wrapLabel = "Wrap lines", downloadLabel = "Download code" } = block.options;
      if (!wanted) return;
      if (!wanted.includes("copy")) block.addClass("no-copy");
      if (block.options.unstyled) return;
      const added: Element[] = [];
      // No line of a wrapped block overflows.
      if (wanted.includes("wrap") && !wordWrap) {
        block.addClass("fl-wrappable");
        added.push(button("fl-button fl-wrap-button", wrapLabel));
      }
      if (wanted.includes("download"))
        added.push(button("fl-button fl-download", downloadLabel, { "data-file": fileNameOf(block) }));
      if (added.length === 0) return;
      layerOf(block).children.unshift(...added);
      // For the room that the title, or else the first line, must leave.
      const room = `fl-buttons-${added.length}`;
      const bar = barOf(block);
      if (bar) bar.attributes.class += ` ${room}`;
      else block.addClass(room);
    },
  };
}

/** What no file system allows in a name. */
const FORBIDDEN = /[\p{Cc}\p{Cf}"*/:<>?\\|]+/gu;

function fileNameOf({ options, highlighter }: BlockState): string {
  const title = options.title?.trim() ?? "";
  // Also in `src/app.ts (before)`.
  const path = title.split(/\s+/).find(looksLikeFileName);
  const name = (path?.split(/[/\\]/).at(-1) ?? title).replace(FORBIDDEN, " ").replace(/\s+/g, " ").trim();
  return path ? name : `${name || "code"}.${highlighter.registry.namesOf(options.language).extension}`;
}
