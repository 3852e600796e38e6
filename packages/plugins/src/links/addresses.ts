// Finds web addresses in comments and strings.
import type { Stretch } from "./stretches.ts";

export interface Address {
  start: number;
  end: number;
  url: string;
}

/** Up to a space, a quote, an escape, an unseen character or the punctuation of a script that sets no spaces. */
const CANDIDATE = /(?<![\w+]|\w[.-])https?:\/\/[^\s"'`<>\\|\p{C}\p{Pi}\p{Pf}\u3000-\u303f\uff01-\uff20]+/giu;
const PUNCTUATION = /[.,:;!?*_~—–]/;
const OPENERS = "([{";
const CLOSERS = ")]}";
/** `{id}`, `$HOST`, `%s`, `/:id`, `*` and `...` make it a pattern for addresses, which leads nowhere. */
const PLACEHOLDER = /[{…*]|\$[\w(]|%(?![\da-f]{2})|\/:[a-z]|(?<![\w.])\.{3}/i;
/** An ellipsis or a star that stands for the rest of a path, or a placeholder such as `<name>`. */
const OPEN_END = /^(?:[/=]\.{3}|[/=]\*(?![*/])|.<[\w -]+>)/;

export function addressesIn(text: string, stretches: Stretch[]): Address[] {
  if (!text.includes("://")) return [];
  const addresses: Address[] = [];
  for (const { start: from, end: to, isCut } of literalsOf(text, stretches)) {
    for (const { 0: candidate, index } of text.slice(from, to).matchAll(CANDIDATE)) {
      const start = from + index;
      const url = withoutPunctuation(candidate.replace(/(?:\*\/|--)$/, ""));
      const end = start + url.length;
      const isPart = (isCut && start + candidate.length === to) || OPEN_END.test(text.slice(end - 1, end + 40));
      if (!isPart && !PLACEHOLDER.test(url) && isAddress(url)) addresses.push({ start, end, url });
    }
  }
  return addresses;
}

/** A comment or a string may be several tokens. One is cut where an interpolation goes on with it. */
function literalsOf(text: string, stretches: Stretch[]): { start: number; end: number; isCut: boolean }[] {
  const literals: ReturnType<typeof literalsOf> = [];
  for (const { start, end, role } of stretches) {
    const last = literals.at(-1);
    if (last?.end !== start) {
      if (role === "literal") literals.push({ start, end, isCut: false });
    } else if (role === "literal") last.end = end;
    else last.isCut = /[$#{\\%]/.test(text[start]);
  }
  return literals;
}

/** Ends before a bracket that was opened outside it, and before the punctuation of the sentence around it. */
function withoutPunctuation(candidate: string): string {
  let end = 0;
  for (let depth = 0; end < candidate.length; end++) {
    if (OPENERS.includes(candidate[end])) depth++;
    else if (CLOSERS.includes(candidate[end]) && depth-- === 0) break;
  }
  while (PUNCTUATION.test(candidate[end - 1]) || "([".includes(candidate[end - 1])) end--;
  return candidate.slice(0, end);
}

/** One with a user's name or password is a setting, and may hide its true host. */
function isAddress(url: string): boolean {
  if (!URL.canParse(url)) return false;
  const { username, password } = new URL(url);
  return !username && !password;
}
