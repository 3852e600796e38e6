export { highlightBracketPairsOnHover } from "./bracket-pairs.ts";
export { type CodeBlock, forEachCodeBlock, type Undo } from "./code-block.ts";
export { addCopyButton } from "./copy-button.ts";
export { omitLines } from "./copy-text.ts";
export { addHoverDescriptions, type Describe } from "./descriptions.ts";
export { type HydrateOptions, hydrate } from "./hydrate.ts";
export { addOverlay } from "./overlay.ts";
export { highlightTagPairsOnHover } from "./tag-pairs.ts";
export type { TooltipOptions } from "./tooltip.ts";
