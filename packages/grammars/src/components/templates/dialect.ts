import type { PrismApi, TokenStream } from "@fenceline/tokenizer";
import { joinTexts, Reader } from "./reader.ts";

/** How one component language departs from HTML. */
export interface Dialect {
  id: string;
  /** The language of expressions. */
  script: string;
  /** How to read an element within an expression, where the language has JSX. */
  readElement?(reader: Reader): TokenStream;
  /** Where `{…}` in a tag is an expression: on its own or as a value, or within quotes as well. */
  braces?: "bare" | "quoted";
  /** What opens an expression in text, and how to read one from there. */
  opener: string;
  readExpression(reader: Reader): TokenStream;
  /** Matches the attributes whose quoted value is code. */
  codeAttributes?: RegExp;
  /** Within an element that has this attribute, braces are text. */
  literalAttribute?: string;
  /** The language of an element's content, if that is not markup. */
  contentLanguage?(name: string, attributes: Map<string, string>): string | undefined;
}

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
