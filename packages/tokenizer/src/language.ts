import type { Lexer } from "./cursor.ts";
import type { Component } from "./realm.ts";

/** A ready-made language, as exported by `fenceline/languages/<id>`. Its fields are not public. */
export interface Language {
  readonly id: string;
  readonly aliases: readonly string[];
  /** Its own definition, what that requires, and the languages that it embeds. */
  readonly components: readonly Component[];
  /** Of an add-on: the components that it changes, wherever they are used. */
  readonly modifies?: readonly string[];
  /** By id, or by an alias that is a dialect: the lexers for it and for the languages that it brings. */
  readonly lexers?: Readonly<Record<string, Lexer>>;
}
