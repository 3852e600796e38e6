// What a language of C's family consists of. `S` is the scan that readers are given: `syntax.ts` fills it in.
import type { CharSet } from "../shared/char-set.ts";
import type { Kind } from "../shared/kinds.ts";

export type ReaderOf<S> = (scan: S, end: number) => boolean;
export type RuleOf<S> = Kind | ReaderOf<S>;

/** Groups of words or signs, with white space between them, and what each group stands for. */
export type Groups<T> = readonly (readonly [members: string, value: T])[];

/** A language of C's family. What is left out is as in C. */
export interface Definition<S> {
  words: Groups<RuleOf<S>>;
  /** If given, these stand in for `words` right after a dot. */
  members?: Groups<RuleOf<S>>;
  ignoreCase?: boolean;
  nameCharacters?: CharSet;
  /** Colours a name that no rule has taken. If it returns false, the name is plain. */
  name: ReaderOf<S>;
  /** The longest that matches is taken. Brackets, commas and semicolons need not be listed. */
  signs: Groups<Kind>;
  /** By first character: strings, and all else that is more than a sign. */
  readers: Record<string, ReaderOf<S>>;
  /** The end of the comment that begins at a `/` or `#`, or that very position if none does. */
  commentEnd?: (codes: Uint8Array, start: number) => number;
  /** Characters besides letters and digits that may stand within a number. */
  digitSeparator?: string;
  /** Whether `1.f` is a number, and not a member of one. */
  hasBareFractions?: boolean;
}
