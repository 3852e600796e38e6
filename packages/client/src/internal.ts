// For the editor. None of this is public.
export { findBlocks, languageOf, toCodeBlock } from "./code-block.ts";
export { create, listen, undoAll } from "./dom.ts";
