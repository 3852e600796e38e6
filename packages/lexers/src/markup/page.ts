import type { Cursor } from "@fenceline/tokenizer";
import type { Script } from "../javascript/script.ts";
import { Char } from "../shared/char.ts";
import { type CharSet, UPPER } from "../shared/char-set.ts";
import type { Embedded } from "./embedded.ts";

/** How one language of tags departs from XML. */
export interface Syntax {
  /** Whether a capitalised tag is a class, and a tag may hold comments. */
  readonly hasComponents: boolean;
  /** Where `{…}` in a tag is an expression: on its own or as a value, or within quotes as well. Or only `{{…}}`, in quotes. */
  readonly braces: "none" | "bare" | "quoted" | "doubled";
  /** What begins nothing in text. It lacks `<` and `&` at least. */
  readonly text: CharSet;
  /** Within an element that has this attribute, expressions are text. */
  readonly literalAttribute: string;
  /** Reads what begins with a sign in text, other than `<` and `&`. Returns whether anything does. */
  readonly readExpression: (page: Page) => boolean;
  /** Takes an attribute's name. Returns the language of its value, if it has one. */
  readonly readAttributeName: (page: Page, end: number) => Embedded | undefined;
  /** Reads the content of the element that has just opened, if that is not markup. */
  readonly readContent: (page: Page, tag: Tag) => void;
}

/** Offsets of the parts of a tag that decide how its content is read. */
export interface Tag {
  name: number;
  nameEnd: number;
  /** The start of the value of each of these attributes; zero if it has none. */
  lang: number;
  type: number;
  isLiteral: boolean;
}

/** A document that is being read. */
export class Page {
  readonly cursor: Cursor;
  readonly codes: Uint8Array;
  readonly syntax: Syntax;
  /** The language of expressions, and the one reader of all those that stand in braces. */
  readonly code: Embedded | undefined;
  script: Script | undefined = undefined;
  /** The latest tag. One record serves all, and a tag within an attribute's expression may overwrite it. */
  readonly tag: Tag = { name: 0, nameEnd: 0, lang: 0, type: 0, isLiteral: false };
  /** For each closer that was not found, how far the search went, so that no text is searched twice. */
  private missing: Map<string, number> | undefined = undefined;

  constructor(cursor: Cursor, syntax: Syntax, code?: Embedded) {
    this.cursor = cursor;
    this.codes = cursor.codes;
    this.syntax = syntax;
    this.code = code;
  }

  /** Where a closer next stands, in any letter case, or -1. It is given in lower case and begins with a sign. */
  findCloser(closer: string, from: number): number {
    const { cursor, codes } = this;
    if (cursor.end <= (this.missing?.get(closer) ?? -1)) return -1;
    const first = closer.charCodeAt(0);
    for (let position = from; codes[position] !== Char.END; position++) {
      if (codes[position] === first && isAtIgnoringCase(codes, position, closer)) return position;
    }
    this.missing ??= new Map();
    this.missing.set(closer, cursor.end);
    return -1;
  }
}

export function isAtIgnoringCase(codes: Uint8Array, position: number, lowerCase: string): boolean {
  for (let index = 0; index < lowerCase.length; index++) {
    const code = codes[position + index];
    if ((UPPER[code] ? code - Char.UPPER_A + Char.LOWER_A : code) !== lowerCase.charCodeAt(index)) return false;
  }
  return true;
}
