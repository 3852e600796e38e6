// What the generator's markup said of a block, as options of ours.
import type { BlockDefaults, BlockOptions, Plugin } from "@fenceline/core";
import { isAttributeName } from "@fenceline/core/adapter";
import type { Element } from "domhandler";
import { classesOf } from "./dom.ts";
import type { Code } from "./read/code.ts";
import { isLanguageClass } from "./read/heart.ts";
import type { Listing } from "./read/reader.ts";

const READ_ALREADY = /^(?:id|class|title|data-(?:name|lang|linenos|startfrom))$/;
const GENERATORS_STYLE = /color|background|counter-reset/;

export function carryOver(block: BlockOptions, listing: Listing, code: Code): void {
  if (code.highlighted.length > 0) block.highlight = code.highlighted;
  if (code.folded.length > 0) block.collapse = code.folded;
  if (code.firstNumber !== undefined) Object.assign(block, { lineNumbers: true, lineNumberStart: code.firstNumber });
  block.title = listing.title?.trim() ?? block.title;
  const classes = listing.layers.flatMap((layer) => (layer.name === "table" ? [] : authorsClassesOf(layer, listing)));
  block.class = [...new Set(classes), ...(listing.classes ?? [])].join(" ");
  for (const { name: tag, attribs } of listing.layers) {
    if (/^\S+$/.test(attribs.id ?? "")) block.id ??= attribs.id;
    block.title ??= attribs.title;
    for (const [name, value] of Object.entries(attribs)) {
      const isLook = tag === "table" || (name === "style" && GENERATORS_STYLE.test(value));
      if (!isLook && !READ_ALREADY.test(name) && isAttributeName(name))
        block.attributes = { ...block.attributes, [name]: value };
    }
  }
}

export function authorsClassesOf(layer: Element, { ownClass, language }: Listing): string[] {
  return classesOf(layer).filter((name) => !isLanguageClass(name) && !ownClass.test(name) && name !== language);
}

const codeOf = ({ meta }: BlockDefaults): Code => meta?.code as Code;

/** Writes again what no option can say: the ids of lines, and elements within them. */
export const keepWithinLines: Plugin = {
  name: "keep-within-lines",
  markLines({ lines, options }) {
    const { text, kept } = codeOf(options);
    if (kept.length === 0) return;
    const waiting = kept.toSorted((a, b) => b.start - a.start);
    let open: typeof kept = [];
    let from = 0;
    for (const line of lines) {
      const to = text.indexOf("\n", from) + 1 || text.length;
      while (waiting.length > 0 && waiting[waiting.length - 1].start < to) open.push(...waiting.splice(-1));
      // A directive may have been cut from the line's end, where a callout hung.
      const { length } = line.text;
      for (const { start, end, name, attributes } of open)
        line.mark(Math.max(0, Math.min(start - from, length - 1)), Math.min(end - from, length), attributes, name);
      open = open.filter(({ end }) => end > to);
      from = to;
    }
  },
  finish({ lines, options }) {
    const { lineIds } = codeOf(options);
    for (const line of lines) {
      const id = lineIds.get(line.number);
      if (id) line.attributes.id = id;
    }
  },
};
