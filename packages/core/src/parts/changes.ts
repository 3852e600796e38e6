export { changedWords } from "../features/diff/changed-words.ts";
export { diff } from "../features/diff/diff.ts";
export { directives } from "../features/directives/directives.ts";
