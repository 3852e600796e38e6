import type { Component, Grammar } from "@fenceline/tokenizer";

/** Go's text/template. All that is outside an action is plain. */
export const define: Component["define"] = (prism) => {
  const inside: Grammar = {
    comment: { pattern: /^\{\{-?\s*\/\*[\s\S]*/, greedy: true },
    delimiter: { pattern: /^\{\{-?|-?\}\}$/, greedy: true, alias: "punctuation" },
    string: { pattern: /"(?:\\.|[^"\\\r\n])*"|`[^`]*`/, greedy: true },
    char: { pattern: /'(?:\\[^'\r\n]{1,9}|\\'|[^'\\\r\n]{1,2})'/, greedy: true },
    variable: /\$\w*/,
    // A function of a namespace, as in Hugo's `strings.Title`.
    function: { pattern: /(^|[^\w.])[a-z]\w*\.[A-Z]\w*/, lookbehind: true },
    property: /\.[A-Za-z_]\w*/,
    keyword: /\b(?:block|break|continue|define|else|end|if|nil|range|return|template|with)\b/,
    boolean: /\b(?:false|true)\b/,
    number: /-?\b(?:0[box][\da-f_]+|\d[\d_]*(?:\.\d*)?(?:e[+-]?\d+)?i?)/i,
    // Any other bare word is called, with or without arguments.
    call: { pattern: /\b[A-Za-z_]\w*/, alias: "function" },
    operator: /:?=|\|/,
    punctuation: /[(),.]/,
  };
  prism.languages["go-template"] = {
    action: {
      pattern: /\{\{(?:-?\s*\/\*[\s\S]*?\*\/\s*-?|(?:"(?:\\.|[^"\\\r\n])*"|`[^`]*`|[^"`{}]|\}(?!\}))*)\}\}/,
      greedy: true,
      inside,
    },
  };
};
