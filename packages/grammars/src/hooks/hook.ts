import type { HookEnvironment, PrismApi } from "@fenceline/tokenizer";

export type Hook = (env: HookEnvironment) => void;

/**
 * A file here that is named for one of Prism's components exports this as `replaceHook`. Those
 * components' own hooks take quadratic time, which the guard on regexes cannot see.
 */
export type ReplaceHook = (original: Hook, prism: PrismApi) => Hook;
