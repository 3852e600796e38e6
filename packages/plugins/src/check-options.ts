import { suggest } from "./suggest.ts";

export interface Check {
  /** Completes "must be …". */
  expected: string;
  accepts(value: unknown): boolean;
}

export const OBJECT: Check = {
  expected: "an object",
  accepts: (value) => typeof value === "object" && value !== null && !Array.isArray(value),
};

/** Throws if a plugin was given an option that it lacks, or a wrong value. */
export function checkOptions(plugin: string, options: object, checks: Record<string, Check>): void {
  checkOption("options", options, OBJECT);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(checks, name))
      throw new TypeError(`The plugin "${plugin}" has no option "${name}".${suggest(name, Object.keys(checks))}`);
    if (value != null) checkOption(name, value, checks[name]);
  }
}

export function checkOption(name: string, value: unknown, { expected, accepts }: Check): void {
  if (accepts(value)) return;
  const got = typeof value === "function" ? "a function" : (JSON.stringify(value) ?? String(value)).slice(0, 60);
  throw new TypeError(`Option "${name}" must be ${expected}, but got ${got}.`);
}
