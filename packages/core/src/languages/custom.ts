import type { Component, Grammar, Language, PrismApi } from "@fenceline/tokenizer";

/** A Prism grammar of your own. */
export interface CustomLanguage {
  id: string;
  aliases?: readonly string[];
  /** Languages that the grammar builds on: imported ones, or names of those that the renderer has. */
  requires?: readonly (Language | string)[];
  /** The grammar, or a function that returns it or sets `Prism.languages[id]` as Prism's own files do. */
  grammar: Grammar | ((prism: PrismApi) => Grammar) | ((prism: PrismApi) => void);
}

/** After every bundled component, in the order given. */
const CUSTOM_RANK = 1e6;

export function componentOf({ id, grammar }: CustomLanguage, index: number): Component {
  const define = (prism: PrismApi): void => {
    // A copy, because deriving other grammars changes this one in place.
    const defined = typeof grammar === "function" ? grammar(prism) : prism.util.clone(grammar);
    if (defined) prism.languages[id] = defined;
  };
  return { id, rank: CUSTOM_RANK + index, hints: "", define };
}
