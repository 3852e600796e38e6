import type { Component, Grammar, GrammarPattern } from "@fenceline/tokenizer";
import { withinMarkup } from "./templates/within-markup.ts";

/** Go's html/template, as Hugo uses it: actions anywhere within HTML. */
export const define: Component["define"] = (prism) => {
  const action = prism.languages["go-template"].action as GrammarPattern;
  prism.languages["go-html-template"] = action.inside as Grammar;
  withinMarkup(prism, "go-html-template", action.pattern);
};
