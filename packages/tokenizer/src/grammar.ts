/** One pattern of a grammar, in Prism's format. */
export interface GrammarPattern {
  pattern: RegExp;
  lookbehind?: boolean;
  greedy?: boolean;
  alias?: string | string[];
  inside?: Grammar | null;
}

/** A Prism grammar: patterns by token type, tried in order. `rest` appends another grammar. */
export interface Grammar {
  [type: string]: RegExp | GrammarPattern | (RegExp | GrammarPattern)[] | Grammar | undefined;
}

/** A grammar's patterns in the order that they are tried, each with its token type. */
export function patternsOf(grammar: Grammar): [string, GrammarPattern][] {
  return Object.entries(withRest(grammar, [])).flatMap(([type, value]) =>
    (value ? [value].flat() : []).map((entry): [string, GrammarPattern] => [
      type,
      ("pattern" in entry ? entry : { pattern: entry }) as GrammarPattern,
    ]),
  );
}

// Prism merges `rest` in place on first use, which lets one text affect the next. We copy.
function withRest(grammar: Grammar, outer: Grammar[]): Grammar {
  const { rest, ...own } = grammar;
  if (!rest || outer.includes(grammar)) return own;
  return { ...own, ...withRest(rest as Grammar, [...outer, grammar]) };
}
