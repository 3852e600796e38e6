import { hash, QUADRATIC_SAFE_LENGTH } from "./hints.ts";
import { Machine, releaseStack } from "./regex/machine.ts";
import { type Program, programFor } from "./regex/program.ts";

/** A regex to search with, and what is known of its speed. */
export interface GuardedPattern {
  regex: RegExp;
  safeLength: number;
  linear: boolean;
}

export interface Match {
  index: number;
  end: number;
  /** The length of the first capture, which Prism's lookbehind leaves out of the token. */
  firstGroupLength: number;
  /** The search gave up: this is not a match, but text to be left plain. */
  abandoned: boolean;
}

/** Finds the first match at or after a position, in one text or a suffix of it. */
export type MeteredSearch = (text: string, from: number) => Match | undefined;

// Fuel is counted in machine steps, never in time, so that a text always gets the same tokens.
const BASE_FUEL = 6_000_000;
const FUEL_PER_CHARACTER = 200;
/** One search may use this share of the fuel, so that one bad line does not spoil the rest. */
const SEARCH_SHARE = 1 / 6;
/** The sum of squared lengths that may run natively with no check at all. */
const UNCHECKED_WORK = 60_000_000;
const SAMPLE_GAP = 512;
/** A sample may average this many steps for each position that it stands for. */
const STEPS_PER_POSITION = 500;
/** A few long tokens must not raise the alarm on a short text. */
const SAMPLE_ALLOWANCE = 3000;
/** On a longer text one match could overflow the native engine's backtracking stack. */
const MAX_NATIVE_LENGTH = 2_000_000;

/**
 * Bounds the work spent on one text. A native regex cannot be stopped, so before a long search the
 * guard decides whether to let it run, and otherwise gives it to the machine, which finds the same
 * matches. Only when the machine runs out of fuel is a line left plain.
 */
export class Guard {
  /** Some text was left plain. */
  gaveUp = false;
  /** How deep tokens may nest, and the error to throw beyond that. */
  readonly maxDepth: number;
  readonly tooDeep: () => Error;
  private readonly text: string;
  private readonly searchFuel: number;
  private fuel: number;
  private uncheckedWork = UNCHECKED_WORK;
  private seed: number | undefined = undefined;

  constructor(text: string, maxDepth: number, tooDeep: () => Error) {
    this.text = text;
    this.maxDepth = maxDepth;
    this.tooDeep = tooDeep;
    this.fuel = BASE_FUEL + FUEL_PER_CHARACTER * text.length;
    this.searchFuel = Math.floor(this.fuel * SEARCH_SHARE);
  }

  get exhausted(): boolean {
    return this.fuel < 0;
  }

  /** Pays for one quick pass over text. Passes add up when a grammar keeps rereading. */
  read(length: number): void {
    this.fuel -= length >> 3;
  }

  /** Pays for other work that could add up. If there is no fuel for it, it must be left undone. */
  afford(steps: number): boolean {
    this.fuel -= steps;
    if (this.fuel < 0) this.gaveUp = true;
    return this.fuel >= 0;
  }

  /**
   * For a text longer than the pattern's safe length: the search to use instead of the native
   * regex, or nothing if that is safe. With `suffixes`, the caller cuts off what it has matched.
   */
  searchFor(pattern: GuardedPattern, text: string, suffixes: boolean): MeteredSearch | undefined {
    this.read(text.length);
    const steep = pattern.safeLength < QUADRATIC_SAFE_LENGTH;
    const trusted = !steep && !this.exhausted && text.length <= MAX_NATIVE_LENGTH;
    if (trusted && (pattern.linear || this.allowUnchecked(text.length ** 2))) return undefined;
    // A regex that is both sticky and global is a grammar's own, and tries one position only.
    const program = pattern.regex.sticky && pattern.regex.global ? undefined : programFor(pattern.regex);
    if (!program || (trusted && this.sampleIsQuick(program, text, suffixes))) return undefined;
    return this.meteredSearch(new Machine(program, true));
  }

  /** Gives up on the text from a position to its end, or only to the end of a line. */
  abandon(text: string, index: number, stuckAt: number): Match {
    this.gaveUp = true;
    const lineEnd = this.exhausted ? -1 : text.indexOf("\n", stuckAt + 1);
    return { index, end: lineEnd < 0 ? text.length : lineEnd, firstGroupLength: 0, abandoned: true };
  }

  private allowUnchecked(work: number): boolean {
    if (work > this.uncheckedWork) return false;
    this.uncheckedWork -= work;
    return true;
  }

  /**
   * A slow search needs thousands of slow starting points, so a thin sample finds some. The
   * positions come from a hash of the text: fixed, yet not to be dodged by design.
   */
  private sampleIsQuick(program: Program, text: string, suffixes: boolean): boolean {
    const machine = new Machine(program, false);
    const allowed = Math.ceil((text.length * STEPS_PER_POSITION) / SAMPLE_GAP) + SAMPLE_ALLOWANCE;
    machine.fuel = allowed;
    this.seed ??= hash(this.text);
    for (let block = 0; block < text.length && machine.fuel >= 0; block += SAMPLE_GAP) {
      this.seed = (Math.imul(this.seed, 1664525) + 1013904223) | 0;
      const position = block + ((this.seed >>> 20) % Math.min(SAMPLE_GAP, text.length - block));
      if (suffixes) machine.attempt(text.slice(position), 0);
      else machine.attempt(text, position);
    }
    this.fuel -= allowed - machine.fuel;
    releaseStack();
    return machine.fuel >= 0;
  }

  private meteredSearch(machine: Machine): MeteredSearch {
    return (text, from) => {
      const allowed = Math.min(this.fuel, this.searchFuel);
      machine.fuel = allowed;
      let index = from;
      while (index <= text.length && !machine.attempt(text, index) && machine.fuel >= 0) index++;
      this.fuel -= allowed - machine.fuel;
      releaseStack();
      if (machine.fuel < 0) {
        return this.abandon(text, Math.max(from, text.lastIndexOf("\n", index) + 1), index);
      }
      if (index > text.length) return undefined;
      const [, end, groupStart, groupEnd] = machine.registers;
      return { index, end, firstGroupLength: groupEnd > 0 ? groupEnd - groupStart : 0, abandoned: false };
    };
  }

  /** The non-empty matches of a regex, as `[start, end]`, within the same bounds. By default it may be any regex at all. */
  findAll(regex: RegExp, text: string, safeLength = 0): [number, number][] {
    const global = new RegExp(regex.source, `${regex.flags.replace(/[gy]/g, "")}g`);
    const search = this.searchFor({ regex: global, safeLength, linear: false }, text, false);
    const found: [number, number][] = [];
    if (!search) {
      for (const { 0: match, index } of text.matchAll(global)) found.push([index, index + match.length]);
    }
    for (let match = search?.(text, 0); match; match = search?.(text, Math.max(match.end, match.index + 1))) {
      if (!match.abandoned) found.push([match.index, match.end]);
      if (match.end === text.length) break;
    }
    return found.filter(([start, end]) => start < end);
  }

  /** For each match of any regex, within the same bounds: its `[start, end]`, then those of the groups that took part. */
  findGroups(regex: RegExp, text: string): [number, number][][] {
    const program = programFor(regex);
    if (!program)
      return [...text.matchAll(new RegExp(regex, "dg"))].map(
        ({ indices = [] }) => indices.filter(Boolean) as [number, number][],
      );
    const machine = new Machine(program, true);
    const search = this.meteredSearch(machine);
    const { length } = new RegExp(`|${regex.source}`, regex.flags).exec("") as RegExpExecArray;
    const found: [number, number][][] = [];
    for (
      let match = search(text, 0);
      match && !match.abandoned;
      match = search(text, Math.max(match.end, match.index + 1))
    ) {
      const groups = Array.from(
        { length },
        (_, group) => machine.registers.slice(2 * group, 2 * group + 2) as [number, number],
      );
      found.push([[match.index, match.end], ...groups.slice(1).filter(([, end]) => end >= 0)]);
    }
    return found;
  }
}
