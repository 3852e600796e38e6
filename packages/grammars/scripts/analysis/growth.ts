// How the cost of a pattern grows on hostile text, found by running it on texts made from its own loops.
import type { AST } from "@eslint-community/regexpp";
import { Machine, programFor, QUADRATIC_SAFE_LENGTH } from "@fenceline/tokenizer";
import { attacks, loopsOf } from "./attacks.ts";
import { isCharNode } from "./char-set.ts";

/** Lengths of the repeated part. A cost that doubles with it is linear. */
const SHORT = 48;
const MAX_STEPS = 200_000;
const POLYNOMIAL_SAFE_LENGTH = 96;
const EXPONENTIAL_SAFE_LENGTH = 16;

/** The `safeLength` of a pattern's hint. */
export function safeLengthOf(regex: RegExp, pattern: AST.Pattern, flags: string): number {
  const loops = loopsOf(pattern);
  if (loops.every((loop) => endsThePattern(loop) && isCharNode(loop.element) && loop.min < 16)) return 0;
  const program = programFor(regex);
  if (!program) return QUADRATIC_SAFE_LENGTH;

  const stepsFor = (text: string): number => {
    const machine = new Machine(program, false);
    machine.fuel = MAX_STEPS;
    machine.attempt(text, 0);
    return MAX_STEPS - machine.fuel;
  };

  // Cost spread over many starting points is the guard's to find. Here we look for single attempts
  // that are worse than linear, which its sampling would miss.
  let safeLength = QUADRATIC_SAFE_LENGTH;
  for (const [prefix, unit] of attacks(loops, flags)) {
    const textOf = (length: number): string => prefix + unit.repeat(Math.ceil(length / unit.length));
    for (const ending of ["", "\0\n\n\0"]) {
      const long = stepsFor(textOf(4 * SHORT) + ending);
      if (long < 12 * SHORT) continue;
      const short = stepsFor(textOf(SHORT) + ending);
      if (short >= MAX_STEPS) return EXPONENTIAL_SAFE_LENGTH;
      if (long >= MAX_STEPS || long > 5.5 * short) safeLength = POLYNOMIAL_SAFE_LENGTH;
    }
  }
  return safeLength;
}

/** A loop with nothing after it is never backtracked into, and what it reads is consumed. */
function endsThePattern(node: AST.Node): boolean {
  const { parent } = node;
  if (!parent) return true;
  if (parent.type === "Assertion" || (parent.type === "Alternative" && parent.elements.at(-1) !== node)) return false;
  return (parent.type !== "Quantifier" || parent.max === 1) && endsThePattern(parent);
}
