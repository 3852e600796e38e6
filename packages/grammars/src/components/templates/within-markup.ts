import type { HookEnvironment, PrismApi } from "@fenceline/tokenizer";

interface MarkupTemplating {
  buildPlaceholders(env: HookEnvironment, language: string, pattern: RegExp): void;
  tokenizePlaceholders(env: HookEnvironment, language: string): void;
}

/** Makes a language HTML, except for the parts that match `pattern`, which its own grammar reads. */
export function withinMarkup(prism: PrismApi, language: string, pattern: RegExp): void {
  const templating = prism.languages["markup-templating"] as unknown as MarkupTemplating;
  prism.hooks.add("before-tokenize", (env) => templating.buildPlaceholders(env, language, pattern));
  prism.hooks.add("after-tokenize", (env) => templating.tokenizePlaceholders(env, language));
}
