import type { Component, Lexer } from "@fenceline/tokenizer";
import type { Library, Parts } from "../languages/library.ts";
import { LazyFile } from "./file.ts";
import {
  firstNames,
  type GrammarTable,
  importGrammarTable,
  importLabels,
  type LexerModule,
  lexerModules,
  lexerPlaces,
} from "./table.ts";

/** Serves in place of the files while it is set. */
let complete: Library | undefined;

/** Renders with a library that lacks nothing. A server cannot wait for a file, and need not spare it. */
export function withLibrary<T>(library: Library, run: () => T): T {
  const outer = complete;
  complete = library;
  try {
    return run();
  } finally {
    complete = outer;
  }
}

export interface LazyLibrary extends Library {
  /** Takes all names at once, from one who cannot wait for them. */
  learnNames(names: string): void;
}

/** A library that begins with the names of the commoner languages, and nothing else. */
export function createLazyLibrary(): LazyLibrary {
  const ids = readNames(firstNames, new Map());
  let hasAllNames = false;
  const learnNames = (names: string): void => {
    if (!hasAllNames) readNames(names, ids);
    hasAllNames = true;
  };
  const parts: { [Name in keyof Parts]: LazyFile<{ default: Parts[Name] }> } = {
    changes: new LazyFile(() => import("../parts/changes.ts")),
    marking: new LazyFile(() => import("../parts/marking.ts")),
    matcher: new LazyFile(() => import("../parts/matcher.ts")),
    terminal: new LazyFile(() => import("../parts/terminal.ts")),
  };
  const labels = new LazyFile(importLabels);
  const link = createLinker();
  const tableFile = new LazyFile(importGrammarTable);
  const componentsOf = createGrammarFinder(tableFile);

  return {
    ids,
    learnNames,
    awaitsNames() {
      const table = hasAllNames ? undefined : tableFile.get()?.default;
      if (table) learnNames(table.names);
      return !hasAllNames;
    },
    lexerOf(name) {
      if (!Object.hasOwn(lexerPlaces, name)) return undefined;
      return (cursor) => (complete?.lexerOf(name) ?? (link(lexerPlaces[name])?.default as Lexer | undefined))?.(cursor);
    },
    componentsOf: (id) => complete?.componentsOf(id) ?? componentsOf(id),
    labelOf(name, id) {
      const table = complete ? undefined : labels.get()?.default;
      return complete?.labelOf(name, id) ?? table?.[name] ?? table?.[id];
    },
    part(name, isNeeded) {
      const file = parts[name];
      return file.module?.default ?? complete?.part(name) ?? ((isNeeded?.() ?? true) ? file.get()?.default : undefined);
    },
  };
}

function readNames(names: string, ids: Map<string, string>): Map<string, string> {
  // In the default entry's order, by which a suggestion is chosen among equals.
  ids.clear();
  for (const language of names.split(",")) {
    const all = language.split(" ");
    for (let index = 0; index < all.length; index++) ids.set(all[index], all[0]);
  }
  return ids;
}

type Exports = ReturnType<LexerModule>;

/** Gives a module's exports once it and all that it needs have arrived. What is missing is asked for all at once. */
function createLinker(): (place: number) => Exports | undefined {
  const files: LazyFile<{ default: LexerModule }>[] = [];
  const linked: (Exports | undefined)[] = [];
  return function link(place: number): Exports | undefined {
    if (linked[place]) return linked[place];
    const [source, ...needs] = lexerModules[place];
    if (typeof source === "function") files[place] ??= new LazyFile(source);
    const module = typeof source === "function" ? files[place].get() : source;
    const given = needs.map(link);
    if (module && given.every(Boolean)) linked[place] = module.default(...(given as never[]));
    return linked[place];
  };
}

function createGrammarFinder(tableFile: LazyFile<{ default: GrammarTable }>): Library["componentsOf"] {
  const files: LazyFile<{ default: Component }>[] = [];
  return (id) => {
    const table = tableFile.get()?.default;
    const components = table?.lists[id].map((place) => {
      files[place] ??= new LazyFile(table.components[place]);
      return files[place].get()?.default;
    });
    return components?.every(Boolean) ? (components as Component[]) : undefined;
  };
}
