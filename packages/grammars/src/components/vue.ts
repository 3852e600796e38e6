import type { Component, TokenStream } from "@fenceline/tokenizer";
import { declaredLanguage, expressionLanguage, scriptOrStyle } from "./templates/content.ts";
import { defineReadLanguage } from "./templates/define.ts";
import { readMarkup } from "./templates/markup.ts";
import type { Dialect, Reader } from "./templates/reader.ts";

/** Vue ends an interpolation at the first `}}`, whatever the code within. */
function readInterpolation(reader: Reader): TokenStream {
  const parts = [
    reader.takePunctuation("{{"),
    reader.tokenizeCode(reader.takeTo(reader.find("}}"))),
    reader.takePunctuation("}}"),
  ];
  return reader.token("script", parts.flat(), `language-${reader.dialect.script}`);
}

function contentLanguage(name: string, attributes: Map<string, string>): string | undefined {
  const declared = declaredLanguage(attributes);
  if (name === "template") return declared === "html" ? undefined : declared;
  // `<i18n path>` is a component that was once common in templates.
  if (name === "i18n" && !attributes.has("path") && !attributes.has(":path")) return declared ?? "json";
  return name === "route" || name === "docs" ? declared : scriptOrStyle(name, attributes);
}

const dialectFor = (code: string): Dialect => ({
  id: "vue",
  script: expressionLanguage(code),
  opener: "{{",
  readExpression: readInterpolation,
  codeAttributes: /^(?:v-|[:@#.]|generic$)/,
  literalAttribute: "v-pre",
  contentLanguage,
});

/** Vue's single-file components, and templates on their own. */
export const define: Component["define"] = (prism) => {
  prism.languages["vue-attribute"] = {
    argument: {
      pattern: /(\[)[^[\]]+(?=\])/,
      lookbehind: true,
      alias: "language-javascript",
      inside: prism.languages.javascript,
    },
    // Greedy, so that `^` is the start of the name and not of each piece.
    keyword: { pattern: /^(?:v-[\w-]+|[:@#.])/, greedy: true },
    punctuation: /[:.[\]]/,
  };
  defineReadLanguage(prism, "vue", dialectFor, readMarkup);
};
