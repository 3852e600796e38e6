import type { Component, Grammar, GrammarPattern } from "@fenceline/tokenizer";

/** A justfile. The indented body of a recipe is commands with `{{ expressions }}`. */
export const define: Component["define"] = (prism) => {
  const string: GrammarPattern = {
    pattern: /(?:\b[fx])?(?:"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\[\s\S]|[^"\\])*"|'[^']*')|```[\s\S]*?```|`[^`]*`/,
    greedy: true,
  };
  const expression: Grammar = {
    string,
    keyword: /\b(?:else|if)\b/,
    function: /\b[A-Za-z_][\w-]*(?=\()/,
    boolean: /\b(?:false|true)\b/,
    operator: /:=|[=!]~|[=!]=|&&|\|\||[+/*=$]/,
    punctuation: /[{}[\](),:]/,
  };
  const interpolation: GrammarPattern = {
    pattern: /\{\{(?!\{\{).*?\}\}/,
    inside: { "interpolation-punctuation": { pattern: /^\{\{|\}\}$/, alias: "punctuation" }, ...expression },
  };
  const body: Grammar = {
    comment: { pattern: /(^[ \t]*@?|[ \t])#.*/m, lookbehind: true },
    operator: { pattern: /(^[ \t]*)[@-]{1,2}/m, lookbehind: true },
    string: { pattern: /"(?:\{\{.*?\}\}|\\.|[^"\\\r\n])*"|'[^'\r\n]*'/, greedy: true, inside: { interpolation } },
    interpolation: { ...interpolation, greedy: true },
    variable: /\$(?:\w+|\{\w+\}|[@*?])/,
  };
  prism.languages.just = {
    // Only a line with a colon that is no `:=` begins a recipe.
    body: {
      pattern: /(^[@A-Za-z_](?:[^:\r\n]|:=)*:(?!=).*(?:\r?\n)+)[ \t].*(?:(?:\r?\n)+[ \t].*)*/m,
      lookbehind: true,
      greedy: true,
      inside: body,
    },
    comment: { pattern: /#.*/, greedy: true },
    string,
    attribute: { pattern: /(^\[)[\w-]+/m, lookbehind: true, greedy: true, alias: "annotation" },
    statement: {
      pattern: /^(?:alias|export|import\??|mod\??|set|unexport)(?=[ \t]+[^\s:])/m,
      greedy: true,
      alias: "keyword",
    },
    variable: /\b[A-Za-z_][\w-]*(?=[ \t]*:=)/,
    recipe: {
      pattern: /(^@?)[A-Za-z_][\w-]*(?![\w-])(?=.*:(?!=))/m,
      lookbehind: true,
      greedy: true,
      alias: "function",
    },
    ...expression,
  };
};
