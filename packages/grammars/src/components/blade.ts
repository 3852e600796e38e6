import type { Component, Grammar } from "@fenceline/tokenizer";
import { withinMarkup } from "./templates/within-markup.ts";

const STRING = /"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'/.source;
const IN_ARGUMENTS = `${STRING}|[^()"']`;
/** Parentheses four deep, which a regex must spell out. */
const ARGUMENTS = [1, 2, 3].reduce((inner) => `\\((?:${IN_ARGUMENTS}|${inner})*\\)`, `\\((?:${IN_ARGUMENTS})*\\)`);
const PARTS = [
  /\{\{--[\s\S]*?--\}\}/.source,
  // An `@` before an echo or a directive escapes it.
  /(?<!@)\{\{[\s\S]*?\}\}|\{!![\s\S]*?!!\}/.source,
  /@php\b(?!\s*\()[\s\S]*?@endphp|<\?(?:php|=)[\s\S]*?(?:\?>|$)/.source,
  // Not an address, nor Alpine's `@click="…"`.
  `(?<![\\w@])@[a-zA-Z]\\w*\\b(?![=.:-])(?: ?${ARGUMENTS})?`,
];

/** Laravel's templates: HTML with echoes and directives that hold PHP. */
export const define: Component["define"] = (prism) => {
  const grammar: Grammar = {
    comment: /^\{\{--[\s\S]*/,
    delimiter: { pattern: /^(?:\{\{|\{!!)|(?:\}\}|!!\})$/, alias: "punctuation" },
    keyword: /^@\w+|@endphp$/,
    php: { pattern: /[\s\S]+/, inside: prism.languages.php },
  };
  prism.languages.blade = grammar;
  withinMarkup(prism, "blade", new RegExp(PARTS.join("|"), "g"));
};
