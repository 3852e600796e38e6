// For the editor: colours with no block around them. None of this is public, and none of it brings a grammar.

export { configure } from "./languages/configure.ts";
export { completeLibrary } from "./languages/library.ts";
export { isPlain, type Registered, Registry } from "./languages/registry.ts";
export { default as matcher } from "./parts/matcher.ts";
export { default as terminal } from "./parts/terminal.ts";
export { highlightLines } from "./render/lines.ts";
