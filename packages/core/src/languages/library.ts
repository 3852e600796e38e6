import { type Component, type Label, type Language, type Lexer, lexerNamed } from "@fenceline/tokenizer";

export interface Parts {
  changes: typeof import("../parts/changes.ts").default;
  marking: typeof import("../parts/marking.ts").default;
  matcher: typeof import("../parts/matcher.ts").default;
  terminal: typeof import("../parts/terminal.ts").default;
}

/**
 * What an entry point has of itself: its languages, and the parts of the engine that few blocks need. In
 * `fenceline/lazy`, what has not arrived is `undefined`, and asking for it is how `preload` learns to fetch it.
 */
export interface Library {
  /** The id of each language, by its id or alias. */
  readonly ids: ReadonlyMap<string, string>;
  /** Whether `ids` still lacks the rarer languages. */
  awaitsNames?(): boolean;
  /** The lexer of this id or dialect, if it has one. */
  lexerOf(name: string): Lexer | undefined;
  componentsOf(id: string): readonly Component[] | undefined;
  labelOf(name: string, id: string): Label | undefined;
  /** `isNeeded` is asked only while the part is missing. It may say yes too often, but never too seldom. */
  part<Name extends keyof Parts>(name: Name, isNeeded?: () => boolean): Parts[Name] | undefined;
}

/** A library that waits for nothing. A lexer is not touched until its language is used, as that sets it up. */
export function completeLibrary(
  languages: readonly Language[],
  lexers: Language["lexers"],
  parts: Partial<Parts>,
): Library {
  const ids = new Map<string, string>();
  const byId = new Map<string, Language>();
  for (let index = 0; index < languages.length; index++) {
    const { id, aliases } = languages[index];
    byId.set(id, languages[index]);
    ids.set(id, id);
    for (let alias = 0; alias < aliases.length; alias++) ids.set(aliases[alias], id);
  }
  return {
    ids,
    lexerOf: (name) => lexerNamed({ lexers }, name),
    componentsOf: (id) => byId.get(id)?.components,
    labelOf: (name, id) => byId.get(id)?.labels?.[name] ?? byId.get(id)?.labels?.[id],
    part: (name) => parts[name],
  };
}
