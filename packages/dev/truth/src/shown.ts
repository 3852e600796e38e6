// How a highlighter shows each character, in the few classes that a parser can judge.
import type { TokenRange } from "@fenceline/core";
import type { Highlighter } from "shiki";

/** `either` is never wrong. */
export type Shown = "plain" | "coloured" | "keyword" | "string" | "comment" | "either";

/** Within these the text is code again, whatever lies around them. */
const CODE_AGAIN = /^(?:interpolation|script|style|spread|plain-text|code-block|expression|substitution|language-.*)$/;
const STRING = /^(?:string|char|regex|attr-value|scalar)$/;
const COMMENT = /^(?:comment|hashbang|shebang)$/;

/** The types that decide a look: those after the last that starts code anew. */
export function decisiveTypes(types: string[]): string[] {
  const regex = types.indexOf("regex");
  const outside = regex < 0 || types.includes("interpolation", regex) ? types : types.slice(0, regex + 1);
  return types.slice(outside.findLastIndex((type) => CODE_AGAIN.test(type)) + 1);
}

function classify(allTypes: string[]): Shown {
  const types = decisiveTypes(allTypes);
  if (types.some((type) => COMMENT.test(type))) return "comment";
  if (types.some((type) => STRING.test(type))) return "string";
  if (types.includes("keyword")) return "keyword";
  return types.length > 0 ? "coloured" : "plain";
}

export function shownByRanges(text: string, ranges: TokenRange[]): Shown[] {
  const shown = new Array<Shown>(text.length).fill("plain");
  for (const { start, end, types } of ranges) shown.fill(classify(types), start, end);
  return shown;
}

const CODE_AGAIN_SCOPE =
  /^(?:meta\.(?:embedded|template\.expression|interpolation|scope\.subshell)|source|string\.interpolated)\b/;
/** TextMate's grammars call a shell's arguments and YAML's bare values strings, which is no mistake. */
const NEUTRAL_SCOPE = /^(?:meta|text)\b|^string\.unquoted\.(?!block|heredoc)/;

/** A variable or a placeholder in a string, or an example in a comment, which Shiki colours on purpose. */
function isPickedOut(scopes: string[]): boolean {
  const outer = scopes.findLastIndex((scope) => /^(?:string|comment)\b/.test(scope) && !NEUTRAL_SCOPE.test(scope));
  const isOwnSign = (scope: string): boolean => /^punctuation\.definition\.(?:string|comment)/.test(scope);
  // The grammars of HTML count the `<` of `</script>` as script.
  return (
    (outer >= 0 && !scopes.slice(outer + 1).every(isOwnSign)) || scopes.some((scope) => /ignored-vscode$/.test(scope))
  );
}

/** Where a scope is open to doubt, Shiki gets the benefit: `storage` stands for keywords and for names of types. */
function classifyScopes(scopes: string[]): Shown {
  if (isPickedOut(scopes)) return "either";
  const codeAgain = scopes.findLastIndex((scope) => CODE_AGAIN_SCOPE.test(scope));
  const inner = scopes.slice(codeAgain + 1).filter((scope) => !NEUTRAL_SCOPE.test(scope));
  if (inner.some((scope) => scope.startsWith("comment"))) return "comment";
  if (inner.some((scope) => scope.startsWith("support.type.property-name"))) return "coloured";
  if (inner.some((scope) => scope.startsWith("string"))) return "string";
  if (/^keyword\b/.test(inner.at(-1) ?? "")) return "keyword";
  return inner.length > 0 ? "coloured" : "plain";
}

export function shownByShiki(text: string, grammar: ReturnType<Highlighter["getLanguage"]>): Shown[] {
  const shown = new Array<Shown>(text.length).fill("plain");
  let state: Parameters<typeof grammar.tokenizeLine>[1] = null;
  let offset = 0;
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line.replace(/\r$/, ""), state);
    for (const { startIndex, endIndex, scopes } of tokens) {
      shown.fill(classifyScopes(scopes), offset + startIndex, offset + Math.min(endIndex, line.length));
    }
    state = ruleStack;
    offset += line.length + 1;
  }
  return shown;
}
