import { Guard } from "@fenceline/tokenizer";
import type { Limits } from "./types.ts";

const DEFAULT_LIMITS: Required<Limits> = { sourceLength: 5_000_000, nesting: 200, infoLength: 10_000, marks: 500 };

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
  return new Guard(source, limits?.nesting ?? DEFAULT_LIMITS.nesting, tooDeep);
}

function tooDeep(this: Guard): Error {
  return limitError("nesting", this.maxDepth, "more");
}
