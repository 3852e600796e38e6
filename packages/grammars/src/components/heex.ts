import type { Component } from "@fenceline/tokenizer";
import { withinMarkup } from "./templates/within-markup.ts";

/** EEx, and `{…}` with braces up to two deep within it. */
export const define: Component["define"] = (prism) => {
  prism.languages.heex = {
    comment: /^<%(?:#|!--)[\s\S]*/,
    delimiter: { pattern: /^(?:<%=?|\{)|(?:%>|\})$/, alias: "punctuation" },
    elixir: { pattern: /\S[\s\S]*/, alias: "language-elixir", inside: prism.languages.elixir },
  };
  withinMarkup(
    prism,
    "heex",
    /<%!--[\s\S]*?(?:--%>|$)|<%(?!%)[\s\S]*?(?:%>|$)|\{(?!\s)(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}/g,
  );
};
