import type { Component } from "@fenceline/tokenizer";

/** pip's requirements files. */
export const define: Component["define"] = (prism) => {
  prism.languages.requirements = {
    comment: { pattern: /(^|\s)#.*/, lookbehind: true, greedy: true },
    string: { pattern: /"[^"\r\n]*"|'[^'\r\n]*'/, greedy: true },
    url: { pattern: /(^|[\s@=])[a-z][a-z+]*:\/\/\S+/, lookbehind: true, greedy: true },
    package: { pattern: /(^[ \t]*)[a-z\d][\w.-]*(?![\w./:+-])/im, lookbehind: true, greedy: true, alias: "function" },
    parameter: { pattern: /(^|\s)--?[a-z][\w-]*/, lookbehind: true, alias: "variable" },
    version: { pattern: /([<>=][ \t]*)v?\d[\w.*+!-]*/, lookbehind: true, alias: "number" },
    keyword: { pattern: /(\s)(?:and|in|not|or)(?=\s)/, lookbehind: true },
    operator: /[<>]=?|[!~=]==?|@/,
    punctuation: /[[\](),;\\]/,
  };
};
