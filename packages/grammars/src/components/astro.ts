import type { Component } from "@fenceline/tokenizer";
import { scriptOrStyle } from "./templates/content.ts";
import { defineReadLanguage } from "./templates/define.ts";
import { readFrontMatter } from "./templates/front-matter.ts";
import { jsxDialect, readMarkup } from "./templates/markup.ts";
import type { Dialect } from "./templates/reader.ts";

const ASTRO: Dialect = {
  ...jsxDialect("astro", "typescript"),
  literalAttribute: "is:raw",
  contentLanguage: (name, attributes) => scriptOrStyle(name, attributes, "typescript"),
};

/** Astro components: TypeScript between `---` lines, then HTML with JSX-like expressions. */
export const define: Component["define"] = (prism) => {
  prism.languages["astro-attribute"] = {
    keyword: { pattern: /^(?:class|client|define|is|server|set|transition)(?=:)/, greedy: true },
    punctuation: /:/,
  };
  defineReadLanguage(
    prism,
    "astro",
    () => ASTRO,
    (reader) => readFrontMatter(reader, "typescript").concat(readMarkup(reader)),
  );
};
