import type { Registry } from "../languages/registry.ts";
import { assertOption, assertRequired, OBJECT, OPTION_CHECKS } from "../options/checks.ts";
import { assertWithin } from "../options/limits.ts";
import type { BlockDefaults } from "../options/types.ts";
import type { Warn } from "../warnings.ts";
import type { Changes, Plugin } from "./plugin.ts";
import { assertSynchronous, runHook } from "./run-hook.ts";

export interface Draft {
  code: string;
  options: BlockDefaults;
}

/** Gives the blocks that one block has become. */
export type Loader = (draft: Draft, warn: Warn) => Draft[];

export function createLoader(plugins: readonly Plugin[], registry: Registry): Loader | undefined {
  const loaders = plugins.filter((plugin) => plugin.load);
  if (loaders.length === 0) return undefined;

  const load = (plugin: Plugin, draft: Draft, warn: Warn): Draft[] => {
    const { code, options } = draft;
    assertWithin("sourceLength", code.length, options.limits);
    const languageId = registry.namesOf(options.language).id;
    const dependOn = (path: string): void => options.onDependency?.(path);
    return runHook(plugin, "load", () => {
      const result = assertSynchronous(plugin.load?.({ code, options, languageId, warn, dependOn }));
      if (!result) return [draft];
      const blocks = [result].flat();
      if (blocks.length === 0) throw new Error("It must leave at least one block.");
      return blocks.map((changes) => apply(changes, draft));
    });
  };

  return (draft, warn) => {
    let drafts = [draft];
    for (const plugin of loaders) drafts = drafts.flatMap((each) => load(plugin, each, warn));
    return drafts;
  };
}

function apply(changes: Changes, { code, options }: Draft): Draft {
  assertRequired("changes", changes, OBJECT);
  for (const [name, value] of Object.entries(changes)) {
    const check = OPTION_CHECKS.get(name);
    if (!check) throw new Error(`There is no option "${name}".`);
    assertOption(name, value, check);
  }
  return { code: changes.code ?? code, options: { ...options, ...changes } };
}
