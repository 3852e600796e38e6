import { type AdapterOptions, createAdapter, type Tab, tabOf, withGroupEdges } from "@fenceline/core/adapter";
import type { MarkedExtension, Tokens } from "marked";
import { neighbourOf, noteNeighbours } from "./neighbours.ts";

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

/** Without its final newline, a blank last line would be dropped. Versions of marked differ in when they keep it. */
function withFinalNewline({ text, raw, codeBlockStyle }: Tokens.Code): string {
  const linesBetweenFences = raw.trimEnd().split("\n").length - 2;
  return codeBlockStyle === "indented" || text.split("\n").length > linesBetweenFences ? text : `${text}\n`;
}

/** Renders every code block: `marked.use(fenceline())`. */
export default function markedFenceline(options?: MarkedOptions): MarkedExtension {
  const { renderer, inline, readBlock, peekTab, readInline } = createAdapter(options);
  const infoOf = (token: Tokens.Code): string => decodeEntities(token.lang ?? "");
  const tabOfToken = (token: Tokens.Code | undefined): Tab | undefined =>
    token && peekTab(infoOf(token), withFinalNewline(token));
  return {
    hooks: { processAllTokens: noteNeighbours },
    // Returning `false` hands a token to the next renderer.
    renderer: {
      code(token) {
        const block = readBlock(infoOf(token), withFinalNewline(token));
        if (!block) return false;
        const tabAt = (offset: number): Tab | undefined =>
          offset ? tabOfToken(neighbourOf(token, offset)) : tabOf(block, renderer.defaults);
        return `${withGroupEdges(renderer.renderCodeBlock(block), tabAt)}\n`;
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
