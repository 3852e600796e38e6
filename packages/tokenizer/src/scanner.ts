import type { CompiledGrammar, Rule } from "./compile.ts";
import type { Guard, Match, MeteredSearch } from "./guard.ts";
import { NON_ASCII, QUADRATIC_SAFE_LENGTH } from "./hints.ts";

const USUAL_DEPTH = 10;
const STEPS_PER_DEEP_LINE = 300;

/** The primitive steps of matching one text: character masks and single searches. */
export class Scanner {
  readonly source: string;
  readonly guard: Guard;
  /** The last match, in the searched text: where it began, and the token within it. */
  index = 0;
  from = 0;
  to = 0;
  abandoned = false;
  private depth = 0;
  private lastStart = -1;
  private lastEnd = -1;
  private repeats = 0;

  constructor(source: string, guard: Guard) {
    this.source = source;
    this.guard = guard;
  }

  /**
   * Which of the grammar's needed sets occur between two offsets. Stops early once the bits of
   * `enough` are all seen, so the mask is only complete if it lacks one of them.
   */
  maskOf({ masks }: CompiledGrammar, start: number, end: number, enough: number): number {
    const { source } = this;
    let mask = 0;
    let at = start;
    while (at < end && (mask & enough) !== enough) {
      const code = source.charCodeAt(at++);
      mask |= masks[Math.min(code, NON_ASCII)];
    }
    if (at - start > QUADRATIC_SAFE_LENGTH) this.guard.read(at - start);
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
    return text.length > rule.safeLength ? this.guard.searchFor(rule, text, !rule.greedy) : undefined;
  }

  search(rule: Rule, text: string, position: number, meter: MeteredSearch | undefined): boolean {
    if (meter) return this.accept(rule, meter(text, position));
    const { regex } = rule;
    regex.lastIndex = position;
    const match = regex.exec(text);
    if (match === null) return false;
    this.index = match.index;
    this.from = rule.lookbehind && match[1] ? match.index + match[1].length : match.index;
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

/** For `maskOf`: never stop early. */
export const WHOLE_MASK = -1;
