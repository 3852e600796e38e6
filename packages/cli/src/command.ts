import { parseArgs } from "node:util";
import { suggest } from "@fenceline/core/internal";
import { UsageError } from "./errors.ts";
import { FLAGS, type Job } from "./flags.ts";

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

/** The job that a command asks for. A flag or a file that the job would ignore is a mistake. */
export function jobOf(command: Command): Job {
  const job = (["site", "convert-theme"] as const).find((name) => command.has(name)) ?? "file";
  for (const [name, { oneBlock, only = oneBlock ? ["file"] : ["file", "site"] }] of FLAGS) {
    if (!command.has(name) || only.includes(job)) continue;
    throw new UsageError(job === "file" ? `--${name} needs --${only[0]}.` : `--${name} does not go with --${job}.`);
  }
  if (job !== "file" && command.file !== undefined)
    throw new UsageError(`--${job} takes no other file, but got ${command.file}.`);
  if (command.all("site").length > 1) throw new UsageError("Give one site at a time.");
  return job;
}
