import type { Renderer } from "@fenceline/core";
import { defaultRenderer } from "@fenceline/core/default-renderer";

export { createRenderer } from "@fenceline/core/default-renderer";
export type * from "./core.ts";

/** A block as HTML. */
export const renderCodeBlock: Renderer["renderCodeBlock"] = defaultRenderer.renderCodeBlock;
/** A block as a hast element. */
export const renderCodeBlockTree: Renderer["renderCodeBlockTree"] = defaultRenderer.renderCodeBlockTree;
/** Code within a sentence, as HTML. */
export const renderInlineCode: Renderer["renderInlineCode"] = defaultRenderer.renderInlineCode;
/** The HTML of the tokens alone. The text is kept exactly, line ends included. */
export const highlight: Renderer["highlight"] = defaultRenderer.highlight;
/** Prism's tokens. As in Prism, a fence within Markdown is one text. */
export const tokenize: Renderer["tokenize"] = defaultRenderer.tokenize;
/** The tokens as flat ranges that never overlap. */
export const tokenRanges: Renderer["tokenRanges"] = defaultRenderer.tokenRanges;
/** The options that a fence's info string asks for. Mistakes give warnings. */
export const parseFence: Renderer["parseFence"] = defaultRenderer.parseFence;
