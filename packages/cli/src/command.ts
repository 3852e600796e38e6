import { parseArgs } from "node:util";
import { suggest } from "@fenceline/core/internal";
import { UsageError } from "./errors.ts";
import { FLAGS } from "./flags.ts";

/** A parsed command line. */
export interface Command {
  /** Nothing for standard input. */
  file: string | undefined;
  has(flag: string): boolean;
  /** The last value given. */
  get(flag: string): string | undefined;
  all(flag: string): string[];
}

export function parseCommand(args: string[]): Command {
  const options = Object.fromEntries(
    [...FLAGS].map(([name, { short, value }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  // Not strict, because Node's own messages run to several lines and offer no nearest name.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = FLAGS.get(name);
    if (!flag) {
      const advice = rawName.startsWith("--") ? suggest(name, FLAGS.keys()).replace('"', '"--') : "";
      throw new UsageError(`Unknown option ${rawName}.${advice}`);
    }
    if (!flag.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    // In `-o --fragment` the value was forgotten; no one wants a file of that name.
    if (flag.value && (!value || (!inlineValue && /^-./.test(value))))
      throw new UsageError(`${rawName} needs a value: --${name}=${flag.value}.`);
    given.set(name, [...(given.get(name) ?? []), value ?? ""]);
  }
  if (positionals.length > 1)
    throw new UsageError(`Give one file at a time; got ${positionals.length}: ${positionals.slice(0, 3).join(", ")}.`);
  return {
    file: positionals[0] === "-" ? undefined : positionals[0],
    has: (flag) => given.has(flag),
    get: (flag) => given.get(flag)?.at(-1),
    all: (flag) => given.get(flag) ?? [],
  };
}
