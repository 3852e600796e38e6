import type { Component } from "@fenceline/tokenizer";

/** A folder's contents as the `tree` command draws them, with the remarks that authors add. */
export const define: Component["define"] = (prism) => {
  prism.languages.tree = {
    comment: [
      { pattern: /(\s)(?:#|\/\/|<-+|←)\s.*/, lookbehind: true, greedy: true },
      /^\d+ director(?:y|ies)(?:, \d+ files?)?$/m,
    ],
    branch: { pattern: /^(?:[ \t\xa0]*(?:[─-╿]+|[|`+\\]-{2,}|\|))+/m, greedy: true, alias: "punctuation" },
    operator: { pattern: /( )->(?= )/, lookbehind: true },
    directory: { pattern: /(^|\s)\S*\/(?!\S)/, lookbehind: true, alias: "function" },
  };
};
