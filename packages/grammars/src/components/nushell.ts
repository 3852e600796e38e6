import type { Component, Grammar } from "@fenceline/tokenizer";

const KEYWORDS =
  "alias|break|catch|const|continue|def|else|export|export-env|extern|for|hide|if|let|loop|match|module|mut|overlay|return|source|try|use|while";
const UNITS = "[kmgtpe]i?b|b|[nuµm]s|sec|min|hr|day|wk";

/** Nushell. As in other shells, a command is known by its place at the start of a pipeline's stage. */
export const define: Component["define"] = (prism) => {
  const interpolated: Grammar = {};
  const grammar: Grammar = {
    comment: { pattern: /(^|\s)#.*/, lookbehind: true, greedy: true },
    "interpolated-string": {
      pattern: /\$"(?:\\[\s\S]|\((?:[^()]|\([^()]*\))*\)|[^"\\(])*"|\$'[^']*'/,
      greedy: true,
      inside: {
        interpolation: {
          pattern: /((?:^|[^\\])(?:\\\\)*)\((?:[^()]|\([^()]*\))*\)/,
          lookbehind: true,
          inside: interpolated,
        },
        string: /[\s\S]+/,
      },
    },
    string: {
      pattern: /(^|\W)(?:r(#+)'[\s\S]*?'\2|"(?:\\[\s\S]|[^"\\])*"|'[^']*'|`[^`]*`)/,
      lookbehind: true,
      greedy: true,
    },
    variable: /\$\w[\w-]*/,
    parameter: { pattern: /([\s[(])--?[A-Za-z][\w-]*/, lookbehind: true, alias: "variable" },
    property: /\b[A-Za-z_][\w-]*(?=\??:\s)/,
    keyword: new RegExp(`(?<![\\w./-])(?:${KEYWORDS})(?![\\w./-])`),
    boolean: /(?<![\w./-])(?:false|null|true)(?![\w./-])/,
    function: {
      // Not a closure's parameter, as in `{|row| … }`.
      pattern: /((?:^|[|;({]|\s=|\bdef)[ \t]*)(?<!\{[ \t]*\|[ \t]*)\^?[A-Za-z_][\w-]*(?![\w./-])/m,
      lookbehind: true,
      greedy: true,
    },
    number: new RegExp(`(?<![\\w/-])-?(?:0[box][\\da-f_]+|\\d[\\d_]*(?:\\.\\d+)?(?:${UNITS})?)(?![\\w/-])`, "i"),
    operator: /(?<=\s)(?:and|or|xor|not|in|not-in|mod|(?:starts|ends)-with|[=!]~|[-+*/=!<>]{1,3})(?=\s)|\||\.\.[<=]?/,
    punctuation: /[{}[\](),;:]/,
  };
  Object.assign(interpolated, grammar);
  prism.languages.nushell = grammar;
};
