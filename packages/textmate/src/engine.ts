import { createJavaScriptRegexEngine, defaultJavaScriptRegexConstructor } from "@shikijs/engine-javascript";
import { type IGrammar, type IOnigLib, type IRawGrammar, Registry } from "@shikijs/vscode-textmate";
import type { TextMateGrammar } from "./grammars.ts";

const SHOWN_PATTERN_LENGTH = 120;

function toRegExp(pattern: string): RegExp {
  try {
    return defaultJavaScriptRegexConstructor(pattern);
  } catch (cause) {
    throw new Error(
      `${(cause as Error).message.slice(-200)}, in the pattern ${pattern.slice(0, SHOWN_PATTERN_LENGTH)}`,
      { cause },
    );
  }
}

/** Compiles the last of some grammars. It may include the others, and they may inject themselves into it. */
export function compile(grammars: TextMateGrammar[]): IGrammar {
  const byScope = new Map(grammars.map((grammar) => [grammar.scopeName, grammar]));
  const engine = createJavaScriptRegexEngine({ regexConstructor: toRegExp });
  const onigLib = { createOnigScanner: engine.createScanner, createOnigString: engine.createString } as IOnigLib;
  const registry = new Registry({
    onigLib,
    loadGrammar: (scope) => byScope.get(scope) as IRawGrammar | undefined,
    getInjections: (scope) =>
      [...byScope.values()]
        .filter(({ injectTo }) => injectTo?.some((target) => `${scope}.`.startsWith(`${target}.`)))
        .map(({ scopeName }) => scopeName),
  });
  return registry.loadGrammar(grammars[grammars.length - 1].scopeName) as IGrammar;
}
