import { changedWords } from "../features/diff/changed-words.ts";
import { diff } from "../features/diff/diff.ts";
import { directives } from "../features/directives/directives.ts";

export default { changedWords, diff, directives };
