import type { Lexer } from "./cursor.ts";
import type { Component } from "./realm.ts";

/** What readers call a language, and the usual extension of its files, without the dot. */
export type Label = readonly [title: string, extension: string];

/** A ready-made language, as exported by `fenceline/languages/<id>`. Its fields are not public. */
export interface Language {
  readonly id: string;
  readonly aliases: readonly string[];
  /** Its own definition, what that requires, and the languages that it embeds. */
  readonly components: readonly Component[];
  /** Of an add-on: the components that it changes, wherever they are used. */
  readonly modifies?: readonly string[];
  /**
   * By id, or by an alias that is a dialect: the lexers for it and for the languages that it brings. Their type is
   * left open, as each entry point has its own declarations, and classes with private members would not match.
   */
  readonly lexers?: Readonly<Record<string, unknown>>;
  /** By id, or by an alias that differs: its own, and those of the languages that it brings. */
  readonly labels?: Readonly<Record<string, Label>>;
}

export function lexerNamed({ lexers }: Pick<Language, "lexers">, name: string): Lexer | undefined {
  return lexers?.[name] as Lexer | undefined;
}
