import { suggest } from "../suggest.ts";
import { type Warn, warnerFor } from "../warnings.ts";
import { assertOption, assertRequired, OBJECT, OPTION_CHECKS } from "./checks.ts";
import type { BlockDefaults } from "./types.ts";

/** Checks options and lays them over defaults that were checked before. */
export function resolveOptions<T extends BlockDefaults>(given: T, defaults: BlockDefaults, fallback: Warn): T {
  assertRequired("options", given, OBJECT);
  // Not a spread: adding to such a copy is much slower in V8.
  const options = Object.assign({}, defaults) as Record<string, unknown>;
  let unknown: string[] | undefined;
  const names = Object.keys(given);
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    const value = given[name as keyof T];
    const check = OPTION_CHECKS.get(name);
    if (value == null) continue;
    if (check) {
      if (typeof value !== check.type) assertOption(name, value, check);
      options[name] = options[name] ? combine(name, options[name], value) : value;
    } else unknown = (unknown ?? []).concat(name);
  }
  if (unknown) warnOfUnknown(unknown, warnerFor(options, fallback));
  return options as T;
}

function warnOfUnknown(names: string[], warn: Warn): void {
  for (const name of names) warn("unknown-option", `Unknown option "${name}".${suggest(name, OPTION_CHECKS.keys())}`);
}

/** Most options replace their default; those that are collections add to it. */
function combine(name: string, base: unknown, value: unknown): unknown {
  if (name === "class") return `${base} ${value}`;
  if (name === "marks") return [base, value].flat();
  const isRecord = name === "attributes" || OPTION_CHECKS.get(name)?.accepts === OBJECT.accepts;
  return isRecord ? { ...(base as object), ...(value as object) } : value;
}
