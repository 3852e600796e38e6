import { Char } from "../shared/char.ts";
import { type CharSet, DIGIT, WHITE_SPACE, WORD } from "../shared/char-set.ts";
import type { Kind } from "../shared/kinds.ts";
import { WordTable } from "../shared/words.ts";
import { flatCommentEnd } from "./comments.ts";
import type { Definition, ReaderOf, RuleOf } from "./definition.ts";
import { Signs } from "./signs.ts";

/** What a character begins. */
// biome-ignore lint/suspicious/noConstEnum: it must be inlined, and never leaves the package
export const enum Begins {
  SIGN,
  END,
  SPACE,
  WORD,
  NUMBER,
  OPENER,
  CLOSER,
  COMMA,
  SEMICOLON,
  DOT,
  SIGN_OR_COMMENT,
}

const FIXED: [characters: string, begins: Begins][] = [
  ["\0", Begins.END],
  ["([{", Begins.OPENER],
  [")]}", Begins.CLOSER],
  [",", Begins.COMMA],
  [";", Begins.SEMICOLON],
  [".", Begins.DOT],
  ["/#", Begins.SIGN_OR_COMMENT],
];

/** A syntax in the form that the lexer runs on. One class for all languages keeps its loop monomorphic. */
export class Tables<S> {
  readonly begins = new Uint8Array(256);
  readonly readers = new Array<ReaderOf<S> | undefined>(Char.NON_ASCII).fill(undefined);
  readonly words: WordTable<RuleOf<S>>;
  /** Nothing if no word after a dot has a rule. */
  readonly members: WordTable<RuleOf<S>> | undefined;
  readonly nameCharacters: CharSet;
  readonly name: ReaderOf<S>;
  readonly signs: Signs;
  /** What a lone dot is. */
  readonly dot: Kind | undefined;
  readonly commentEnd: (codes: Uint8Array, start: number) => number;
  readonly digitSeparator: number;
  readonly hasBareFractions: boolean;

  constructor(syntax: Definition<S>) {
    this.words = new WordTable(syntax.words, syntax);
    const { members = syntax.words } = syntax;
    this.members =
      members === syntax.words ? this.words : members.length > 0 ? new WordTable(members, syntax) : undefined;
    this.nameCharacters = syntax.nameCharacters ?? WORD;
    this.name = syntax.name;
    this.signs = new Signs(syntax.signs);
    this.dot = this.signs.kindOf(Char.DOT);
    this.commentEnd = syntax.commentEnd ?? flatCommentEnd;
    this.digitSeparator = (syntax.digitSeparator ?? "_").charCodeAt(0);
    this.hasBareFractions = syntax.hasBareFractions ?? false;
    for (const [character, reader] of Object.entries(syntax.readers)) this.readers[character.charCodeAt(0)] = reader;
    for (let code = 0; code <= Char.NON_ASCII; code++) {
      if (WHITE_SPACE[code]) this.begins[code] = Begins.SPACE;
      else if (DIGIT[code]) this.begins[code] = Begins.NUMBER;
      else if (this.nameCharacters[code]) this.begins[code] = Begins.WORD;
    }
    for (const [characters, begins] of FIXED) {
      for (const character of characters) this.begins[character.charCodeAt(0)] = begins;
    }
  }
}
