import { type Check, checkOption, OBJECT } from "../check-options.ts";

/** An address, or an address and a description to show on hover. */
export type SymbolLink = string | { href: string; description?: string };

/** Where a name stands. */
export interface SymbolContext {
  /** The id of the block's language, such as `typescript` for `ts`. */
  language: string;
  /** Of the tokens around the name, outermost first, such as `["function"]`. */
  types: readonly string[];
}

type Answer = SymbolLink | false | null | undefined;
type Ask = (name: string, context: SymbolContext) => Answer;

export type Symbols = Readonly<Record<string, Answer>> | ReadonlyMap<string, Answer> | Ask;

type Target = Exclude<SymbolLink, string>;

const LINK: Check = {
  expected: "an address or { href, description }",
  accepts(value) {
    if (!OBJECT.accepts(value)) return typeof value === "string";
    const { href, description } = value as Target;
    return typeof href === "string" && typeof (description ?? "") === "string";
  },
};

/** Returns the function that gives the link of the first spelling that has one. */
export function createLookUp(symbols: Symbols): (spellings: string[], context: SymbolContext) => Target | undefined {
  const ask = askerOf(symbols);
  return (spellings, context) => {
    for (const name of spellings) {
      const answer = ask(name, context);
      if (answer) return targetOf(name, answer);
    }
    return undefined;
  };
}

function askerOf(symbols: Symbols): Ask {
  if (typeof symbols === "function") return symbols;
  // Not the object itself, which would know `constructor` and `toString`.
  const table: ReadonlyMap<string, Answer> = symbols instanceof Map ? symbols : new Map(Object.entries(symbols));
  for (const [name, answer] of table) if (answer) targetOf(name, answer);
  return (name) => table.get(name);
}

function targetOf(name: string, link: SymbolLink): Target {
  checkOption(`symbols.${name}`, link, LINK);
  return typeof link === "string" ? { href: link } : link;
}
