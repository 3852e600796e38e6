export { type Grammar, type GrammarPattern, patternsOf } from "./grammar.ts";
export { Guard } from "./guard.ts";
export * from "./hints.ts";
export type { Language } from "./language.ts";
export { type Component, createRealm, type HookEnvironment, type PrismApi, type Realm } from "./realm.ts";
export { Machine } from "./regex/machine.ts";
export { programFor } from "./regex/program.ts";
export { createKind, createSpan, type Kind, type Span, typesOf } from "./span.ts";
export { kindFor, spansToTokens, Token, type TokenStream, tokensToSpans } from "./token.ts";
