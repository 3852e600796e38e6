import type { Label } from "./oracle.ts";

const TAG = /\$?\{\{.*?\}\}|\{%.*?%\}|\{#.*?#\}|<%.*?%>/gs;

/** A template's tag may happen to parse as a map or a string, but it is in another language, which has no judge. */
export function templateLabels(text: string): Label[] {
  return [...text.matchAll(TAG)].map(({ index, 0: tag }) => ({
    start: index,
    end: index + tag.length,
    role: "either",
  }));
}
