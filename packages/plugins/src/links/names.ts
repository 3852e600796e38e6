// Finds whole names. The tokens say what a name may hold: `-` is an operator in JavaScript, and part of a name in CSS.
import type { Stretch } from "./stretches.ts";

export interface Name {
  start: number;
  end: number;
  /** By which it may be known, the fullest first: `a.b.c`, `b.c`, `.c`. */
  spellings: string[];
  types: string[];
}

const SIGN = /^(?:operator|punctuation)$/;
/** With the signs that are part of a name wherever no token sets them apart. */
const WORD = /[\p{ID_Continue}$@#!?./-]+/gu;
const LETTER = /[\p{L}_$]/u;
/** What joins a member to its owner, with the marks of one that may be missing. Not `...`, which spreads. */
const ACCESS = /(?:[?!&]{0,2}(?<!\.)\.|\??->|::)$/;
const MAX_QUALIFIERS = 8;

export function namesIn(text: string, stretches: Stretch[]): Name[] {
  const names: Name[] = [];
  const origin = stretches[0]?.start ?? 0;
  const words = stretches.map((stretch) => wordsOf(text, stretch)).join("");
  let holder = 0;
  for (const { 0: word, index } of words.matchAll(WORD)) {
    if (!LETTER.test(word)) continue;
    const start = origin + index;
    while (stretches[holder].end <= start) holder++;
    const spellings = spellingsOf(word, text, start, names.at(-1));
    names.push({ start, end: start + word.length, spellings, types: stretches[holder].types });
  }
  return names;
}

/** The stretch's text, with spaces for all that cannot be part of a name. */
function wordsOf(text: string, { start, end, types, role }: Stretch): string {
  if (role !== "code") return " ".repeat(end - start);
  const own = text.slice(start, end);
  if (types.some((type) => SIGN.test(type))) return own.replace(/[$@#!?./-]/g, " ");
  // `@Component` applies `Component`, but Ruby's `@name` is not `name`.
  return types.includes("variable") || types.includes("atrule") ? own : own.replaceAll("@", " ");
}

/** A member is never known by its bare name: `user.map` has nothing to do with a function `map`. */
function spellingsOf(word: string, text: string, start: number, before: Name | undefined): string[] {
  const access = ACCESS.exec(text.slice(Math.max(start - 4, 0), start))?.[0];
  if (!access) return [word];
  const member = access.replace(/^[?!&]+/, "") + word;
  if (before?.end !== start - access.length) {
    // An arrow with nothing before it leads to a result, as in `(x)->Widget`, or begins a lambda's body.
    return access.endsWith("->") && text[start - access.length - 1] !== ")" ? [word] : [member];
  }
  const owners = [...before.spellings.slice(-MAX_QUALIFIERS), text.slice(before.start, before.end)];
  return [...new Set(owners)].map((owner) => owner + member).concat(member);
}
