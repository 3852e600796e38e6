// A native regex cannot be stopped, so before a long search it is decided whether to let it run. Otherwise it is given
// to the machine, which finds the same matches. Only when the machine runs out of fuel is a line left plain.
import type { Guard } from "./guard.ts";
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

const SAMPLE_GAP = 512;
/** A sample may average this many steps for each position that it stands for. */
const STEPS_PER_POSITION = 500;
/** A few long tokens must not raise the alarm on a short text. */
const SAMPLE_ALLOWANCE = 3000;
/** On a longer text one match could overflow the native engine's backtracking stack. */
const MAX_NATIVE_LENGTH = 2_000_000;

/**
 * For a text longer than the pattern's safe length: the search to use instead of the native
 * regex, or nothing if that is safe. With `suffixes`, the caller cuts off what it has matched.
 */
export function searchFor(
  guard: Guard,
  pattern: GuardedPattern,
  text: string,
  suffixes: boolean,
): MeteredSearch | undefined {
  guard.read(text.length);
  const steep = pattern.safeLength < QUADRATIC_SAFE_LENGTH;
  const trusted = !steep && !guard.exhausted && text.length <= MAX_NATIVE_LENGTH;
  if (trusted && (pattern.linear || guard.allowUnchecked(text.length ** 2))) return undefined;
  // A regex that is both sticky and global is a grammar's own, and tries one position only.
  const program = pattern.regex.sticky && pattern.regex.global ? undefined : programFor(pattern.regex);
  if (!program || (trusted && sampleIsQuick(guard, program, text, suffixes))) return undefined;
  return meteredSearch(guard, new Machine(program, true));
}

/** Gives up on the text from a position to its end, or only to the end of a line. */
export function abandon(guard: Guard, text: string, index: number, stuckAt: number): Match {
  guard.gaveUp = true;
  const lineEnd = guard.exhausted ? -1 : text.indexOf("\n", stuckAt + 1);
  return { index, end: lineEnd < 0 ? text.length : lineEnd, firstGroupLength: 0, abandoned: true };
}

/**
 * A slow search needs thousands of slow starting points, so a thin sample finds some. The
 * positions come from a hash of the text: fixed, yet not to be dodged by design.
 */
function sampleIsQuick(guard: Guard, program: Program, text: string, suffixes: boolean): boolean {
  const machine = new Machine(program, false);
  const allowed = Math.ceil((text.length * STEPS_PER_POSITION) / SAMPLE_GAP) + SAMPLE_ALLOWANCE;
  machine.fuel = allowed;
  guard.seed ??= hash(guard.text);
  for (let block = 0; block < text.length && machine.fuel >= 0; block += SAMPLE_GAP) {
    guard.seed = (Math.imul(guard.seed, 1664525) + 1013904223) | 0;
    const position = block + ((guard.seed >>> 20) % Math.min(SAMPLE_GAP, text.length - block));
    if (suffixes) machine.attempt(text.slice(position), 0);
    else machine.attempt(text, position);
  }
  guard.fuel -= allowed - machine.fuel;
  releaseStack();
  return machine.fuel >= 0;
}

function meteredSearch(guard: Guard, machine: Machine): MeteredSearch {
  return (text, from) => {
    const allowed = Math.min(guard.fuel, guard.searchFuel);
    machine.fuel = allowed;
    let index = from;
    while (index <= text.length && !machine.attempt(text, index) && machine.fuel >= 0) index++;
    guard.fuel -= allowed - machine.fuel;
    releaseStack();
    if (machine.fuel < 0) {
      return abandon(guard, text, Math.max(from, text.lastIndexOf("\n", index) + 1), index);
    }
    if (index > text.length) return undefined;
    const [, end, groupStart, groupEnd] = machine.registers;
    return { index, end, firstGroupLength: groupEnd > 0 ? groupEnd - groupStart : 0, abandoned: false };
  };
}

/** The non-empty matches of a regex, as `[start, end]`, within the same bounds. By default it may be any regex at all. */
export function findAll(guard: Guard, regex: RegExp, text: string, safeLength = 0): [number, number][] {
  const global = new RegExp(regex.source, `${regex.flags.replace(/[gy]/g, "")}g`);
  const search = searchFor(guard, { regex: global, safeLength, linear: false }, text, false);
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
export function findGroups(guard: Guard, regex: RegExp, text: string): [number, number][][] {
  const program = programFor(regex);
  if (!program)
    return [...text.matchAll(new RegExp(regex, "dg"))].map(
      ({ indices = [] }) => indices.filter(Boolean) as [number, number][],
    );
  const machine = new Machine(program, true);
  const search = meteredSearch(guard, machine);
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
