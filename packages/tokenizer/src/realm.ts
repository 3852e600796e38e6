import { createCompiler } from "./compile.ts";
import type { Grammar } from "./grammar.ts";
import { clone, createGrammarTable, type GrammarTable } from "./grammar-tools.ts";
import type { Guard } from "./guard.ts";
import { findAll } from "./guarded-search.ts";
import { QUADRATIC_SAFE_LENGTH } from "./hints.ts";
import { matchGrammar } from "./matcher.ts";
import { Spare } from "./spare.ts";
import { MAX_KEPT_TOKENS, TokenStore } from "./store.ts";
import { readTokens, storeTokens, Token, type TokenStream } from "./token.ts";

/** What `before-tokenize` and `after-tokenize` hooks receive and may change. */
export interface HookEnvironment {
  code: string;
  grammar: Grammar;
  language: string;
  /** Empty before tokenizing. */
  tokens: TokenStream;
}

/** The part of Prism's interface that grammar definitions use. */
export interface PrismApi {
  languages: GrammarTable;
  hooks: {
    add(name: string, hook: (env: HookEnvironment) => void): void;
    run(name: string, env: HookEnvironment): void;
  };
  Token: typeof Token;
  tokenize(text: string, grammar: Grammar): TokenStream;
  util: { clone<T>(value: T): T; type(value: unknown): string };
}

/** One grammar definition: a file of Prism's, or one of ours or the user's in the same form. */
export interface Component {
  id: string;
  /** Other names of the language that it defines. */
  aliases?: readonly string[];
  /** Components run in the order of their ranks. */
  rank: number;
  /** `findAll` runs a regex within the work limit of the text at hand, for use in hooks. */
  define(prism: PrismApi, findAll: (regex: RegExp, text: string) => [number, number][]): void;
  hints: string;
  /** The languages that its hooks act on, where that is known; hooks cost a copy of the tokens. */
  hooked?: string[];
}

/** A private Prism that has run a fixed list of components. Nothing is shared between realms. */
export interface Realm {
  languages: GrammarTable;
  tokenize(text: string, language: string, guard: Guard): TokenStream;
  /** Adds the tokens to a store, in whose text this one begins at `offset`. */
  scan(text: string, language: string, guard: Guard, store: TokenStore, offset: number): void;
}

const scratch = new Spare(() => new TokenStore());

export function createRealm(components: readonly Component[]): Realm {
  const compile = createCompiler(components.map(({ hints }) => hints).join(""));
  const hooks: { name: string; hook: (env: HookEnvironment) => void; languages?: string[] }[] = [];
  let defining: Component;
  // Hooks call back through Prism's interface, which has no room for the guard.
  let activeGuard: Guard;

  const prism: PrismApi = {
    languages: createGrammarTable(),
    hooks: {
      add(name, hook) {
        if (name.endsWith("-tokenize")) hooks.push({ name, hook, languages: defining.hooked });
      },
      run(name, env) {
        for (const entry of hooks) if (entry.name === name) entry.hook(env);
      },
    },
    Token,
    tokenize(text, grammar) {
      const store = scratch.take();
      matchGrammar(text, compile(grammar), activeGuard, store, 0);
      const tokens = readTokens(text, store);
      store.truncate(0);
      if (store.capacity <= MAX_KEPT_TOKENS) scratch.giveBack(store);
      return tokens;
    },
    util: { clone: (value) => clone(value), type: (value) => Object.prototype.toString.call(value).slice(8, -1) },
  };
  for (defining of [...components].sort((a, b) => a.rank - b.rank)) {
    defining.define(prism, (regex, text) => findAll(activeGuard, regex, text, QUADRATIC_SAFE_LENGTH));
  }

  function tokenize(code: string, language: string, guard: Guard): TokenStream {
    activeGuard = guard;
    const env: HookEnvironment = { code, language, grammar: prism.languages[language] ?? {}, tokens: [] };
    prism.hooks.run("before-tokenize", env);
    env.tokens = prism.tokenize(env.code, env.grammar);
    prism.hooks.run("after-tokenize", env);
    return env.tokens;
  }

  function scan(text: string, language: string, guard: Guard, store: TokenStore, offset: number): void {
    if (hooks.some(({ languages }) => languages?.includes(language) ?? true)) {
      const first = store.length;
      if (storeTokens(tokenize(text, language, guard), store, offset) === text) return;
      // A hook that loses or invents text would misplace every token, so its work is dropped.
      store.truncate(first);
    }
    matchGrammar(text, compile(prism.languages[language] ?? {}), guard, store, offset);
  }

  return { languages: prism.languages, tokenize, scan };
}
