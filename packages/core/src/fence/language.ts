import type { FenceOptions } from "./fence-options.ts";
import { languageOfFile, looksLikeFileName } from "./file-name.ts";

/** Reads a fence's first word: a language, perhaps with Eleventy's lines, or a file's name. */
export function readLanguage(fence: FenceOptions, word: string): void {
  if (!word) return;
  fence.options.language = word;
  fence.source = word;
  if (word.includes("/") && readEleventyLines(fence, word)) return;
  // `Dockerfile` and `.env` are names of languages as they stand.
  if (!looksLikeFileName(word) || fence.knows(word)) return;
  // A dot alone does not make a file of `asp.net`.
  const language = languageOfFile(word, fence.knows) ?? (word.includes("/") ? "text" : undefined);
  if (!language) return;
  fence.options.language = language;
  fence.suggestTitle(word);
}

/** Eleventy writes `js/highlighted`, `js/added/removed` or all three, counting from 0. */
function readEleventyLines(fence: FenceOptions, word: string): boolean {
  const [name, ...groups] = word.split("/");
  if (groups.length > 3 || !groups.every((group) => /^[\d,-]*$/.test(group))) return false;
  fence.options.language = name;
  const keys = groups.length === 2 ? ["ins", "del"] : ["highlight", "ins", "del"];
  for (const [index, group] of groups.entries()) {
    const fromOne = group.replace(/\d+/g, (line) => String(Number(line) + 1));
    if (group !== "-1") fence.addLines(keys[index], fromOne);
  }
  return true;
}
