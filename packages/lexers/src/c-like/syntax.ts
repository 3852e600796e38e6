import type { CharSet } from "../shared/char-set.ts";
import type { Kind } from "../shared/kinds.ts";
import type { Scan } from "./scan.ts";

/**
 * Takes what begins at the cursor, where a word or a sign stands that ends at `end`. If it returns false, it has done
 * nothing, and the word is an ordinary name or the sign an ordinary sign. To return true without moving ends the run.
 */
export type Reader = (scan: Scan, end: number) => boolean;

/** Asks something of the word from the cursor to `end`, or of what is around it. */
export type Test = (scan: Scan, end: number) => boolean;

/** What to do with a word: make a token of that kind, or let a reader decide. */
export type Rule = Kind | Reader;

/** Groups of words or signs, with white space between them, and what each group stands for. */
export type Groups<T> = readonly (readonly [members: string, value: T])[];

/** A language of C's family. What is left out is as in C. */
export interface Syntax {
  words: Groups<Rule>;
  /** If given, these stand in for `words` right after a dot. */
  members?: Groups<Rule>;
  ignoreCase?: boolean;
  nameCharacters?: CharSet;
  /** Colours a name that no rule has taken. If it returns false, the name is plain. */
  name: Reader;
  /** The longest that matches is taken. Brackets, commas and semicolons need not be listed. */
  signs: Groups<Kind>;
  /** By first character: strings, and all else that is more than a sign. */
  readers: Record<string, Reader>;
  /** The end of the comment that begins at a `/` or `#`, or that very position if none does. */
  commentEnd?: (codes: Uint8Array, start: number) => number;
  /** Characters besides letters and digits that may stand within a number. */
  digitSeparator?: string;
  /** Whether `1.f` is a number, and not a member of one. */
  hasBareFractions?: boolean;
}
