import type { BlockDefaults } from "@fenceline/core";
import { type AdapterOptions, createAdapter } from "@fenceline/core/adapter";
import { createRenderer } from "@fenceline/core/default-renderer";
import type { Command } from "./command.ts";
import { UsageError } from "./errors.ts";
import { FLAGS } from "./flags.ts";

/** The block options that a command's flags ask for, checked. */
export function blockOptionsOf(command: Command): BlockDefaults {
  const options: BlockDefaults = {};
  const checker = createRenderer();
  for (const [name, { option, value, read }] of FLAGS) {
    const text = command.get(name);
    if (!option || text === undefined) continue;
    // `--highlight 1 --highlight 3` adds up, as `{1} {3}` does on a fence.
    const whole = value === "LINES" ? command.all(name).join(",") : text;
    const setting = { [option]: read ? read(whole) : value ? whole : true };
    try {
      checker.withDefaults(setting);
    } catch (error) {
      const problem = (error as Error).message
        .replace(/^Option "\w+"/, `--${name}`)
        .replace(/ or \[1, 3\]|, or false/, "");
      throw new UsageError(problem);
    }
    Object.assign(options, setting);
  }
  if (options.lineNumberStart !== undefined) options.lineNumbers = true;
  if (command.has("mark")) options.marks = command.all("mark").map((text) => ({ text }));

  const maxLength = command.get("max-length");
  if (maxLength && !/^[1-9]\d*$/.test(maxLength))
    throw new UsageError(`--max-length must be a whole number from 1, but got "${maxLength}".`);
  if (maxLength) options.limits = { sourceLength: Number(maxLength) };
  return options;
}

/** The options that only a document or a site has use for, checked. */
export function documentOptionsOf(command: Command): AdapterOptions {
  const options = { skip: command.all("skip"), preset: command.get("preset") as AdapterOptions["preset"] };
  try {
    createAdapter(options);
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/^Option "(\w+)"/, "--$1"));
  }
  return options;
}
