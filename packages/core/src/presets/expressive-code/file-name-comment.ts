// A comment that names a file, near the top of a block, is its title.
import type { Draft } from "../draft.ts";

const names = (list: string): Set<string> => new Set(list.split(" "));

const TERMINALS = names(
  "sh bash zsh fish shell shellscript shellsession console ansi nu nushell bat batch cmd powershell ps ps1 psd1 psm1",
);
/** A bare name counts only if its extension is of the same family as the block's language. */
const FAMILIES = [
  TERMINALS,
  names("js mjs cjs jsx ts tsx typescript astro svelte vue vue-html html htm vb"),
  names("json yaml yml toml ini env xml csv"),
  names("css scss sass less styl stylus xsl"),
  names("md mdx markdown"),
];
const HAS_FRONT_MATTER = names("astro md mdx markdown toml yaml yml");

const COMMENT_START = /^(?:\/\/|#(?!!)|<!--|\/\*)/;
const PATH = /^(?:[a-z]:)?[\w./\\~%[\]+-]+$/i;
const ROOTED = /^(?:\.?[/\\]|~|[a-z]:)./i;
/** No path is longer, and the search for a label's colon stays short. */
const LONGEST_COMMENT = 500;

export function isTerminal(language: string): boolean {
  return TERMINALS.has(language);
}

/** Hides the comment, with the front matter and the blank line that only served it, and returns the name. */
export function takeFileNameComment(draft: Draft): string | undefined {
  const { lines, language } = draft;
  for (const [index, line] of lines.slice(0, 4).entries()) {
    const text = line.trimStart();
    const start = COMMENT_START.exec(text)?.[0];
    const name = start && fileNameIn(text.slice(start.length), language);
    if (!name) continue;
    const rule = lines[index - 1]?.trim();
    const emptied =
      HAS_FRONT_MATTER.has(language) && /^(?:---|\+\+\+)$/.test(rule) && rule === lines[index + 1]?.trim();
    const last = emptied ? index + 1 : index;
    for (let at = emptied ? index - 1 : index; at <= last; at++) draft.add("hide", at);
    if (lines[last + 1] === "") draft.add("hide", last + 1);
    return name;
  }
  return undefined;
}

/** The file that a comment's text names, alone or after a label such as `Example:`. */
export function fileNameIn(comment: string, language: string): string | undefined {
  if (comment.length > LONGEST_COMMENT) return undefined;
  const [label, path] = splitLabel(comment.replace(/(?:-->|\*\/)\s*$/, "").trim());
  // Twoslash's own comment, an ellipsis, and signs alone.
  if (!PATH.test(path) || /^@filename$/i.test(label) || /^\.\.+(?![/\\])|^[.:/\\~]+$/.test(path)) return undefined;

  const base = path.split(/[/\\]/).at(-1) as string;
  const isLowerCasePath = /[/\\]/.test(path) && /[^/\\\d.]/.test(path) && path === path.toLowerCase();
  if ((ROOTED.test(path) || base[0] === "." || isLowerCasePath) && (!label || isTerminal(language))) return path;
  const extension = /\.([^.]+)$/.exec(base)?.[1];
  const family = FAMILIES.find((members) => members.has(language));
  return extension && (!family || family.has(extension)) ? path : undefined;
}

/** The colon of a drive or of `https://` ends no label. */
function splitLabel(text: string): [label: string, rest: string] {
  if (/^[a-z]:/i.test(text)) return ["", text];
  for (const { index } of text.matchAll(/\uff1a|:(?!\/\/)/g)) {
    const rest = text.slice(index + 1).trim();
    if (PATH.test(rest)) return [text.slice(0, index).trim(), rest];
  }
  return ["", text];
}
