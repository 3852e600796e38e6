// Markdoc keeps only a fence's first word and its annotation, `{% title="a.js" highlight=[1, 3] %}`.
import type { BlockDefaults } from "@fenceline/core";
import { OPTION_CHECKS } from "@fenceline/core/internal";

const NAMES = [...OPTION_CHECKS.keys(), "showLineNumbers", "filename", "wrap", "mark", "info", "link"];
const OF_MARKDOC = new Set(["content", "language", "process"]);

/** `Markdoc.validate` rejects an attribute that is not declared. Values are checked when the block is rendered. */
export const ATTRIBUTES: Record<string, object> = {
  ...Object.fromEntries([...NAMES, "twoslash", "file", "npm2yarn"].map((name) => [name, {}])),
  content: { type: String, required: true },
  language: { type: String },
  process: { type: Boolean },
};

/** Free text, which quotes in an info string could not always hold. */
const TEXTS = new Set(["title", "caption", "id", "group"]);

function spell(name: string, value: unknown): string {
  if (value === true) return name;
  if (Array.isArray(value)) return `${name}={${value.join(",")}}`;
  if (typeof value === "string") return value.includes('"') ? `${name}='${value}'` : `${name}="${value}"`;
  return `${name}=${JSON.stringify(value)}`;
}

/** The attributes as an info string, so that they mean what they mean in any fence; and those that need no reading. */
export function infoOf(attributes: Record<string, unknown>): { info: string; given: BlockDefaults } {
  const words = [String(attributes.language ?? "")];
  const given: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (OF_MARKDOC.has(name) || value == null) continue;
    if (TEXTS.has(name)) given[name] = String(value);
    // Markdoc has `.a .b` as `{ a: true, b: true }`.
    else if (name === "class" && typeof value === "object") given.class = Object.keys(value).join(" ");
    else words.push(spell(name, value));
  }
  if (words.length > 1) words[0] ||= "text";
  return { info: words.join(" "), given };
}
