// The build replaces this module by one in which each `import()` is written out, so that any bundler can follow it.
import { allLanguages } from "@fenceline/grammars";
import { lexers } from "@fenceline/lexers";
import type { Component, Label } from "@fenceline/tokenizer";
import { isKnownFirst, namesOf } from "./names.ts";

type Importer<T> = () => Promise<{ default: T }>;

/** A module of the lexers as a function: from the exports of those that it needs, to its own. */
export type LexerModule = (...needs: never[]) => Record<string, unknown>;

export interface GrammarTable {
  /** All of them, in the form of `allNames`. */
  names: string;
  components: Importer<Component>[];
  /** By id: the places of a language's components in that list. */
  lists: Record<string, number[]>;
}

const imported =
  <T>(value: T): Importer<T> =>
  async () => ({ default: value });

/** Each language's id and aliases with spaces between, and commas between languages. */
export const allNames: string = namesOf(allLanguages);
/** Those that are known from the start. */
export const firstNames: string = namesOf(
  allLanguages.filter((language) => isKnownFirst(language, Object.keys(lexers))),
);

/** How to get each module of the lexers, or the module itself if it is tiny; then the places of those that it needs. */
export const lexerModules: [get: Importer<LexerModule> | { default: LexerModule }, ...needs: number[]][] =
  Object.values(lexers).map((lexer) => [imported(() => ({ default: lexer }))]);

/** By id or dialect: the place of the module whose default export is the lexer. */
export const lexerPlaces: Record<string, number> = Object.fromEntries(
  Object.keys(lexers).map((name, at) => [name, at]),
);

const components = [...new Set(allLanguages.flatMap((language) => language.components))];

export const importGrammarTable: Importer<GrammarTable> = imported({
  names: allNames,
  components: components.map(imported),
  lists: Object.fromEntries(
    allLanguages.map((language) => [language.id, language.components.map((each) => components.indexOf(each))]),
  ),
});

export const importLabels: Importer<Record<string, Label>> = imported(
  Object.assign({}, ...allLanguages.map(({ labels }) => labels)),
);
