import type { Grammar } from "./grammar.ts";

type Container = Record<string, unknown>;

/** Prism's `languages`: grammars by name, and the functions that derive one from another. */
export type GrammarTable = Record<string, Grammar> & {
  /** A deep copy of a grammar, with some token types replaced or added. */
  extend(id: string, changes: Grammar): Grammar;
  /** Replaces `root[id]` by a grammar that has more token types before one of its own. */
  insertBefore(id: string, before: string, insert: Grammar, root?: object): Grammar;
  /** Visits every property reachable from an object. */
  DFS(root: object, visit: (this: Container, key: string, value: unknown, type: string) => void): void;
};

function isContainer(value: unknown): value is Container {
  return typeof value === "object" && value !== null && !(value instanceof RegExp);
}

/** A deep copy that keeps cycles and shares regexes. */
export function clone<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!isContainer(value)) return value;
  if (!copies.has(value)) {
    const copy = (Array.isArray(value) ? [] : {}) as Container;
    copies.set(value, copy);
    for (const key of Object.keys(value)) copy[key] = clone(value[key], copies);
  }
  return copies.get(value) as T;
}

function visitAll(root: object, visit: Parameters<GrammarTable["DFS"]>[1], type = "", seen = new Set()): void {
  for (const key of Object.keys(root)) {
    visit.call(root as Container, key, (root as Container)[key], type || key);
    const value = (root as Container)[key];
    if (isContainer(value) && !seen.has(value)) {
      seen.add(value);
      visitAll(value, visit, Array.isArray(value) ? key : "", seen);
    }
  }
}

export function createGrammarTable(): GrammarTable {
  const plain: Grammar = {};
  // No prototype, so that "constructor" names no grammar.
  const table: GrammarTable = Object.assign(Object.create(null), {
    plain,
    plaintext: plain,
    text: plain,
    txt: plain,
    extend: (id: string, changes: Grammar): Grammar => Object.assign(clone(table[id]), changes),
    insertBefore(id: string, before: string, insert: Grammar, root: object = table): Grammar {
      const old = (root as GrammarTable)[id];
      const grammar: Grammar = {};
      for (const type of Object.keys(old ?? {})) {
        if (type === before) Object.assign(grammar, insert);
        if (!Object.hasOwn(insert, type)) grammar[type] = old[type];
      }
      (root as GrammarTable)[id] = grammar;
      visitAll(table, function (key, value) {
        // Prism leaves references under the grammar's own name alone, and grammars rely on it.
        if (value === old && key !== id) this[key] = grammar;
      });
      return grammar;
    },
    DFS: visitAll,
  });
  return table;
}
