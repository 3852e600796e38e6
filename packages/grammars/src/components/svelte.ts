import type { Component, Grammar, GrammarPattern, Token, TokenStream } from "@fenceline/tokenizer";
import { expressionLanguage, scriptOrStyle } from "./templates/content.ts";
import { defineReadLanguage } from "./templates/define.ts";
import { readMarkup } from "./templates/markup.ts";
import { type Dialect, joinTexts, type Reader } from "./templates/reader.ts";
import { readBraces } from "./templates/script.ts";

const BLOCK_KEYWORD = /^(?::else\s+if\b|[#:@][a-z]+|\/(?:if|each|await|key|snippet)\b)/;

const RUNE: GrammarPattern = {
  pattern: /(^|[^\w$.])\$(?:state|derived|effect|props|bindable|inspect|host)(?:\.[a-z]+)?(?=\s*[(<])/,
  lookbehind: true,
  alias: "keyword",
};

function readExpression(reader: Reader): TokenStream {
  let keyword = "";
  const [block] = readBraces(reader, () => {
    keyword = reader.take(reader.peek(BLOCK_KEYWORD)?.length ?? 0);
    return reader.token("keyword", keyword);
  }) as Token[];
  if (keyword === "#await") block.content = markThen(reader, block.content as TokenStream);
  if (keyword === "#each") block.content = unmarkItem(block.content as TokenStream);
  return [block];
}

/** `then` is a keyword in `{#await promise then value}` and nowhere else. */
function markThen(reader: Reader, tokens: TokenStream): TokenStream {
  const mark = (piece: string): TokenStream => (piece === "then" ? reader.token("keyword", piece) : [piece]);
  return joinTexts(
    tokens.flatMap((part) => (typeof part === "string" ? part.split(/(\s)(then)\b/).flatMap(mark) : part)),
  );
}

/** In `{#each items as item (key)}` the name before the key only looks like a call. */
function unmarkItem(tokens: TokenStream): TokenStream {
  return joinTexts(
    tokens.map((part, index) =>
      typeof part !== "string" && part.type === "function" && tokens[index + 1] === " " ? String(part.content) : part,
    ),
  );
}

/** Runes go before functions, which they look like. */
function withRunes(grammar: Grammar): Grammar {
  const entries = Object.entries(grammar);
  const firstFunction = entries.findIndex(([type]) => type === "generic-function" || type === "function");
  entries.splice(firstFunction, 0, ["rune", RUNE]);
  return Object.fromEntries(entries);
}

const dialectFor = (code: string): Dialect => ({
  id: "svelte",
  script: expressionLanguage(code),
  braces: "quoted",
  opener: "{",
  readExpression,
  contentLanguage: scriptOrStyle,
});

/** Svelte components, up to version 5. */
export const define: Component["define"] = (prism) => {
  const { languages } = prism;
  languages["svelte-javascript"] = withRunes(languages.javascript);
  languages["svelte-typescript"] = withRunes(languages.typescript);
  languages["svelte-attribute"] = {
    keyword: { pattern: /^(?:animate|bind|class|in|let|on|out|style|transition|use)(?=:)/, greedy: true },
    punctuation: /[:|]/,
  };
  defineReadLanguage(prism, "svelte", dialectFor, readMarkup);
};
