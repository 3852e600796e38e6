import { type AdapterOptions, createAdapter } from "@fenceline/core/adapter";
import type { MarkedExtension } from "marked";

/** Options of the marked extension. */
export type MarkedOptions = AdapterOptions;

const NAMED_ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" }));

/** Other hosts decode entities in an info string; marked leaves them. */
function decodeEntities(info: string): string {
  return info.replace(/&(?:#(\d{1,7})|#x([\da-f]{1,6})|(\w{1,8}));/gi, (entity, decimal, hex, name) => {
    if (name) return NAMED_ENTITIES.get(name) ?? entity;
    const code = decimal ? Number(decimal) : Number.parseInt(hex, 16);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
  });
}

/** Renders every code block: `marked.use(fenceline())`. */
export default function markedFenceline(options?: MarkedOptions): MarkedExtension {
  const { renderer, inline, readBlock, readInline } = createAdapter(options);
  return {
    // Returning `false` hands a token to the next renderer.
    renderer: {
      code({ lang = "", text, codeBlockStyle }) {
        // marked drops a fence's final newline, and without it we would drop a blank last line.
        const code = codeBlockStyle === "indented" ? text : `${text}\n`;
        const block = readBlock(decodeEntities(lang), code);
        return block ? `${renderer.renderCodeBlock(block)}\n` : false;
      },
      codespan({ text }) {
        const read = inline ? readInline(text) : text;
        if (read === text) return false;
        return typeof read === "string"
          ? `<code>${renderer.highlight(read, "text")}</code>`
          : renderer.renderInlineCode(read);
      },
    },
  };
}
