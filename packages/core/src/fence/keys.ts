// The keys that a fence can hold, and what to say of one that is nearly among them.
import { FUNCTION, OPTION_CHECKS } from "../options/checks.ts";

/** Other tools' names for our options. */
export const SYNONYMS = new Map(
  Object.entries({
    mark: "highlight",
    add: "ins",
    rem: "del",
    wrap: "wordWrap",
    startLineNumber: "lineNumberStart",
    showLineNumbers: "lineNumbers",
    numberLines: "lineNumbers",
    ":line-numbers": "lineNumbers",
    ":title": "title",
  }),
);

/** A fence is content: it may not replace its own code, or loosen what the site has set. */
const NOT_FOR_FENCES = /^(?:code|value|language|meta|strict|limits|documentPath|attributes)$/;

export function isFenceOption(key: string): boolean {
  const check = OPTION_CHECKS.get(key);
  return check !== undefined && check !== FUNCTION && !NOT_FOR_FENCES.test(key);
}

/** Options whose names a site's own plugin may have given another meaning. They also stay in `meta`. */
export function isSharedKey(key: string): boolean {
  return /^(?:buttons|maxLines|maxLinesLabel|showLanguage|wrapLabel|downloadLabel)$/.test(key);
}

const plainly = (key: string): string => key.toLowerCase().replace(/[-_]/g, "");

let spellings: Map<string, string> | undefined;

/** Each key that we read, by its letters alone. */
function knownKeys(): Map<string, string> {
  spellings ??= new Map(
    [...[...OPTION_CHECKS.keys()].filter(isFenceOption), ...SYNONYMS.keys()]
      .concat("info", "describe", "link", "editable", "promptUser", "promptHost", "useDiffSyntax")
      .concat("hl_lines", "linenums", "linenos", "linenostart", "filename")
      .filter((key) => key[0] !== ":")
      .map((key) => [plainly(key), key]),
  );
  return spellings;
}

/** Our spelling of a key that differs from it only in case or in the signs between its words. */
export function spellingOf(key: string): string | undefined {
  return knownKeys().get(plainly(key));
}

/** English words that are one slip from a key, and so more likely some plugin's own key. */
const REAL_WORDS =
  /^(?:tile|tithe|fame|flame|caution|clas[hp]|classy|wa[rn]?[mnr]ing|waning|grout|masks|pros|procs|warp)$/;
/** In a shorter key, nearly any change of a letter gives another word. */
const SHORTEST_TO_MISSPELL = 5;

/** The key for which this unknown one is plainly a slip, if there is one. */
export function slipFor(key: string): string | undefined {
  const typed = plainly(key);
  const respelt = knownKeys().get(typed);
  if (respelt) return respelt === key ? undefined : respelt;
  if (REAL_WORDS.test(typed)) return undefined;
  for (const [letters, known] of knownKeys()) {
    if (letters[0] !== typed[0] || Math.abs(letters.length - typed.length) > 1) continue;
    const edit = editBetween(typed, letters);
    // `errors` and `collapsed` are words too, but `showLineNumber` is not.
    if (edit === "ending" && letters === known) continue;
    if (edit === "swap" || (edit && letters.length >= SHORTEST_TO_MISSPELL)) return known;
  }
  return undefined;
}

/** The one edit that turns a word into another, if one is enough. */
function editBetween(a: string, b: string): "swap" | "ending" | "letter" | undefined {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [restA, restB] = [a.slice(same), b.slice(same)];
  if (/^[sd]$/.test(restA + restB)) return "ending";
  if (restA === restB[1] + restB[0] + restB.slice(2)) return "swap";
  const [afterA, afterB] = [restA.slice(1), restB.slice(1)];
  return afterA === afterB || afterA === restB || restA === afterB ? "letter" : undefined;
}
