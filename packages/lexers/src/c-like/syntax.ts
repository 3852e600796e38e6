import type { Definition, ReaderOf, RuleOf } from "./definition.ts";
import type { Scan } from "./scan.ts";

export type { Groups } from "./definition.ts";

/**
 * Takes what begins at the cursor, where a word or a sign stands that ends at `end`. If it returns false, it has done
 * nothing, and the word is an ordinary name or the sign an ordinary sign. To return true without moving ends the run.
 */
export type Reader = ReaderOf<Scan>;

/** Asks something of the word from the cursor to `end`, or of what is around it. */
export type Test = (scan: Scan, end: number) => boolean;

/** What to do with a word: make a token of that kind, or let a reader decide. */
export type Rule = RuleOf<Scan>;

export type Syntax = Definition<Scan>;
