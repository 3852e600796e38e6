import { assertOption, type Check, OBJECT, suggest } from "@fenceline/core/internal";

/** Throws if a plugin was given an option that it lacks, or a wrong value. */
export function checkOptions(plugin: string, options: object, checks: Record<string, Check>): void {
  assertOption("options", options, OBJECT);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(checks, name))
      throw new TypeError(`The plugin "${plugin}" has no option "${name}".${suggest(name, Object.keys(checks))}`);
    assertOption(name, value, checks[name]);
  }
}
