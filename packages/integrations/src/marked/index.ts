import { type AdapterOptions, createAdapter, type Tab, tabOf, withGroupEdges } from "@fenceline/core/adapter";
import type { MarkedExtension, Tokens } from "marked";
import { codeOf, infoOf } from "./code-token.ts";
import { neighbourOf, noteNeighbours } from "./neighbours.ts";
import { assertNewEnough } from "./version.ts";

/** Options of the marked extension. */
export type MarkedOptions = AdapterOptions;

/** Renders every code block: `marked.use(fenceline())`. */
export default function markedFenceline(options?: MarkedOptions): MarkedExtension {
  const { renderer, inline, readBlock, peekTab, readInline } = createAdapter(options);
  const tabOfToken = (token: Tokens.Code | undefined): Tab | undefined =>
    token && peekTab(infoOf(token), codeOf(token));
  return {
    hooks: { processAllTokens: noteNeighbours },
    // Returning `false` hands a token to the next renderer.
    renderer: {
      code(token) {
        assertNewEnough(this);
        const block = readBlock(infoOf(token), codeOf(token));
        if (!block) return false;
        const tabAt = (offset: number): Tab | undefined =>
          offset ? tabOfToken(neighbourOf(token, offset)) : tabOf(block, renderer.defaults);
        return `${withGroupEdges(renderer.renderCodeBlock(block), tabAt)}\n`;
      },
      codespan({ text }) {
        assertNewEnough(this);
        const read = inline ? readInline(text) : text;
        if (read === text) return false;
        return typeof read === "string"
          ? `<code>${renderer.highlight(read, "text")}</code>`
          : renderer.renderInlineCode(read);
      },
    },
  };
}
