import type { Component, Grammar } from "@fenceline/tokenizer";

const SCALAR = /\b(?:BigInt|Boolean|Bytes|DateTime|Decimal|Float|Int|Json|String|Unsupported)\b/;

/** Prisma's schema language. Fields go by their place in the line, so a few lines of a model are coloured too. */
export const define: Component["define"] = (prism) => {
  const grammar: Grammar = {
    comment: [
      { pattern: /\/\/\/.*|\/\*\*(?!\/)[\s\S]*?(?:\*\/|$)/, greedy: true, alias: "doc-comment" },
      { pattern: /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/, greedy: true },
    ],
    string: { pattern: /"(?:\\.|[^"\\\r\n])*"/, greedy: true },
    declaration: {
      pattern: /(^[ \t]*)(?:datasource|enum|generator|model|type|view)[ \t]+\w+(?=\s*\{)/m,
      lookbehind: true,
      greedy: true,
      inside: { keyword: /^\w+(?=\s)/, "class-name": /\w+/ },
    },
    field: {
      pattern: /(^[ \t]*|\{[ \t]*)[a-z_]\w*[ \t]+[a-z_]\w*/im,
      lookbehind: true,
      greedy: true,
      inside: { property: /^\w+(?=\s)/, builtin: SCALAR, "class-name": /\w+/ },
    },
    // As functions, attributes differ in colour from the types beside them.
    annotation: { pattern: /@@?[\w.]*/, alias: "function" },
    property: /\b[a-z_]\w*(?=[ \t]*[:=])/i,
    function: /\b[a-z_]\w*(?=\()/i,
    boolean: /\b(?:false|true)\b/,
    keyword: /\bnull\b/,
    constant: [
      // An enum's value stands first in its line.
      { pattern: /(^[ \t]*)[a-z_]\w*(?=[ \t]*(?:$|@|\/\/))/im, lookbehind: true, greedy: true },
      /\b[A-Z]\w*/,
    ],
    number: /-?\b\d+(?:\.\d+)?\b/,
    operator: /[=?]/,
    punctuation: /[{}[\](),:.]/,
  };
  prism.languages.prisma = grammar;
};
