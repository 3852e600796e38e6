import { writeCodes } from "./codes.ts";
import type { CompiledGrammar, Rule } from "./compile.ts";
import type { Guard } from "./guard.ts";
import { type Match, type MeteredSearch, searchFor } from "./guarded-search.ts";
import type { TokenStore } from "./store.ts";

const USUAL_DEPTH = 10;
const STEPS_PER_DEEP_LINE = 600;

/** A scanner's work is done before the next one starts, so they can share this. */
const sharedCodes = new Uint8Array(65_536);

/** The primitive steps of matching one text: character masks and single searches. */
export class Scanner {
  readonly source: string;
  readonly guard: Guard;
  /** Where the tokens go, and where the source begins in that store's text. */
  readonly store: TokenStore;
  readonly offset: number;
  /** The last match, in the searched text: where it began, and the token within it. */
  index = 0;
  from = 0;
  to = 0;
  abandoned = false;
  /** The source's characters as indexes into a table of masks. They are read many times, and an array is faster. */
  readonly codes: Uint8Array;
  private depth = 0;
  private lastStart = -1;
  private lastEnd = -1;
  private repeats = 0;

  constructor(source: string, guard: Guard, store: TokenStore, offset: number) {
    this.source = source;
    this.guard = guard;
    this.store = store;
    this.offset = offset;
    this.codes = source.length <= sharedCodes.length ? sharedCodes : new Uint8Array(source.length);
    writeCodes(source, this.codes);
  }

  /** Which of the grammar's needed sets occur between two offsets. */
  maskOf({ masks }: CompiledGrammar, start: number, end: number): number {
    const { codes } = this;
    this.guard.read(end - start);
    let mask = 0;
    for (let at = start; at < end; at++) mask |= masks[codes[at]];
    return mask;
  }

  /** As `maskOf`, but stops once it has all the bits of `enough`. So it is complete only if it lacks one. */
  maskUntil({ masks }: CompiledGrammar, start: number, end: number, enough: number): number {
    const { codes } = this;
    let mask = 0;
    let at = start;
    while (at < end && (mask & enough) !== enough) mask |= masks[codes[at++]];
    this.guard.read(at - start);
    return mask;
  }

  /** Goes one token deeper, unless its text is to stay as it is. */
  enter(start: number, end: number): boolean {
    // Some grammars hand one text to each other for ever, and overflow Prism's stack.
    this.repeats = start === this.lastStart && end === this.lastEnd ? this.repeats + 1 : 0;
    this.lastStart = start;
    this.lastEnd = end;
    if (start === end || this.repeats > USUAL_DEPTH) return false;
    if (this.depth >= this.guard.maxDepth) throw this.guard.tooDeep();
    // Whoever writes lines must repeat every enclosing token on each of them.
    if (this.depth > USUAL_DEPTH) {
      const lineEnds = this.source.slice(start, end).split("\n").length - 1;
      if (!this.guard.afford(lineEnds * STEPS_PER_DEEP_LINE)) return false;
    }
    this.depth++;
    return true;
  }

  leave(): void {
    this.depth--;
  }

  /** The search that must stand in for the rule's native regex on this text, if any. */
  meterFor(rule: Rule, text: string): MeteredSearch | undefined {
    return text.length > rule.safeLength ? searchFor(this.guard, rule, text, !rule.greedy) : undefined;
  }

  /** Looks for a rule's next match in `text`, which begins at `base` in the source. */
  search(rule: Rule, text: string, base: number, position: number, meter: MeteredSearch | undefined): boolean {
    if (meter) return this.accept(rule, meter(text, position));
    const { run } = rule;
    if (run === undefined) return this.execute(rule, text, position);

    // No match begins before `untried`.
    for (let untried = position; ; ) {
      const anchor = text.indexOf(rule.anchor, untried);
      if (anchor < 0) return false;
      let start = anchor;
      for (let others = rule.othersBeforeAnchor; start > untried; start--) {
        if (run[this.codes[base + start - 1]] === 0 && others-- === 0) break;
      }
      if (!rule.stepwise) return this.execute(rule, text, start);
      for (untried = start; untried <= anchor; untried++) if (this.execute(rule, text, untried)) return true;
    }
  }

  private execute({ regex, lookbehind }: Rule, text: string, position: number): boolean {
    regex.lastIndex = position;
    const match = regex.exec(text);
    if (match === null) return false;
    this.index = match.index;
    this.from = lookbehind && match[1] ? match.index + match[1].length : match.index;
    this.to = Math.max(regex.lastIndex, this.from);
    this.abandoned = false;
    return true;
  }

  accept(rule: Rule, match: Match | undefined): boolean {
    if (!match) return false;
    this.index = match.index;
    this.from = match.index + (rule.lookbehind ? match.firstGroupLength : 0);
    this.to = Math.max(match.end, this.from);
    this.abandoned = match.abandoned;
    return true;
  }
}
