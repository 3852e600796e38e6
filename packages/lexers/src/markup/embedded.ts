import type { Cursor, Lexer } from "@fenceline/tokenizer";
import { type Kind, kind } from "../shared/kinds.ts";

/** A language within markup, and the token that holds it in each place. */
export interface Embedded {
  readonly lexer: Lexer;
  readonly asContent: Kind;
  readonly asValue: Kind;
  readonly asExpression: Kind;
}

export function embedded(name: string, lexer: Lexer): Embedded {
  const alias = `language-${name}`;
  return { lexer, asContent: kind(alias), asValue: kind("value", name, alias), asExpression: kind("script", alias) };
}

/** A language that the renderer looks up. Its text stays plain if there is none. */
export function embeddedByName(name: string): Embedded {
  return embedded(name, (cursor) => cursor.embed(name, cursor.end));
}

/** Makes one token of the text up to `end`, with a lexer's tokens within it. */
export function takeLexed(cursor: Cursor, outer: Kind, end: number, lexer: Lexer): void {
  const token = cursor.open(outer);
  cursor.within(end, lexer);
  cursor.close(token);
}
