import type { Component } from "@fenceline/tokenizer";
import { withinMarkup } from "./templates/within-markup.ts";

/** Elixir's `<% … %>` anywhere within HTML. */
export const define: Component["define"] = (prism) => {
  prism.languages.eex = {
    comment: /^<%(?:#|!--)[\s\S]*/,
    delimiter: { pattern: /^<%=?|%>$/, alias: "punctuation" },
    elixir: { pattern: /\S[\s\S]*/, alias: "language-elixir", inside: prism.languages.elixir },
  };
  withinMarkup(prism, "eex", /<%!--[\s\S]*?(?:--%>|$)|<%(?!%)[\s\S]*?(?:%>|$)/g);
};
