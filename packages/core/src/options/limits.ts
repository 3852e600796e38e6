import { Guard } from "@fenceline/tokenizer";
import type { Limits } from "./types.ts";

const DEFAULT_LIMITS: Required<Limits> = {
  sourceLength: 5_000_000,
  lines: 1_000_000,
  nesting: 200,
  infoLength: 10_000,
  marks: 500,
};

function limitError(name: keyof Limits, limit: number, found: string): Error {
  return new RangeError(
    `The limit "${name}" is ${limit}, and this input has ${found}. Raise it with the option limits: { ${name}: … }.`,
  );
}

export function limitOf(name: keyof Limits, limits: Limits | undefined): number {
  return limits?.[name] ?? DEFAULT_LIMITS[name];
}

export function assertWithin(name: keyof Limits, size: number, limits: Limits | undefined): void {
  const limit = limitOf(name, limits);
  if (size > limit) throw limitError(name, limit, String(size));
}

/** Refuses a source that is too long, and returns the guard for all the work on it. */
export function admit(source: string, limits: Limits | undefined): Guard {
  assertWithin("sourceLength", source.length, limits);
  // A line takes far more memory than its line end does.
  if (source.length > limitOf("lines", limits)) assertWithin("lines", countLines(source), limits);
  return new Guard(source, limits?.nesting ?? DEFAULT_LIMITS.nesting, tooDeep);
}

function countLines(source: string): number {
  let count = 1;
  for (const lineEnd = /(?:\r\n|\r(?!\n)|\n)(?!$)/g; lineEnd.test(source); ) count++;
  return count;
}

function tooDeep(this: Guard): Error {
  return limitError("nesting", this.maxDepth, "more");
}
