import type { PrismApi, TokenStream } from "@fenceline/tokenizer";
import { type Dialect, joinTexts, Reader } from "./reader.ts";

/**
 * Defines a language that a reader tokenizes, because no regex can follow braces, strings and
 * elements within each other to any depth. The grammar under its name is markup's, for those who
 * use it without hooks. Attribute names are split by the grammar `<id>-attribute`, if there is one.
 */
export function defineReadLanguage(
  prism: PrismApi,
  id: string,
  dialectFor: (code: string) => Dialect,
  read: (reader: Reader) => TokenStream,
): void {
  const { languages } = prism;
  const nothing = {};
  languages[id] = languages.markup;
  languages[`${id}-text`] = { entity: languages.markup.entity };
  prism.hooks.add("before-tokenize", (env) => {
    if (env.language === id) env.grammar = nothing;
  });
  prism.hooks.add("after-tokenize", (env) => {
    if (env.language !== id || !env.code) return;
    env.tokens = joinTexts(read(new Reader(prism, env.code, dialectFor(env.code))));
  });
}
