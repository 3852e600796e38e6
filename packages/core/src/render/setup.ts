import type { BlockState } from "../block/block.ts";
import { createBuilder } from "../block/build.ts";
import { createLoader, type Loader } from "../block/load.ts";
import type { Plugin } from "../block/plugin.ts";
import { builtInFeatures } from "../features/index.ts";
import type { Registry } from "../languages/registry.ts";
import { resolveOptions } from "../options/resolve.ts";
import type { BlockDefaults } from "../options/types.ts";
import { consoleWarner, type Warn } from "../warnings.ts";
import { keepBlockSpecimens } from "./specimens.ts";

interface Stages {
  plugins: readonly Plugin[];
  /** Nothing unless a plugin has that hook. */
  load: Loader | undefined;
  /** Takes a new block through every later stage, up to where it can be written. */
  build: (block: BlockState) => void;
}

/** What the functions of one renderer share. */
export interface Setup extends Stages {
  registry: Registry;
  toConsole: Warn;
  defaults: BlockDefaults;
}

export function createSetup(registry: Registry, plugins: readonly Plugin[] = [], defaults: BlockDefaults = {}): Setup {
  keepBlockSpecimens(registry);
  const stages = stagesFor(registry, [], plugins);
  const toConsole = consoleWarner();
  return { registry, ...stages, toConsole, defaults: resolveOptions(defaults, {}, toConsole) };
}

export function stagesFor(registry: Registry, present: readonly Plugin[], added: readonly Plugin[]): Stages {
  const plugins = [...present];
  for (const [index, plugin] of added.entries()) {
    if (typeof plugin?.name !== "string" || typeof plugin === "function") {
      throw new TypeError(`Option "plugins[${index}]" must be an object with a name. If it is a factory, call it.`);
    }
    if (!plugins.some(({ name }) => name === plugin.name)) plugins.push(plugin);
  }
  return {
    plugins,
    load: createLoader(plugins, registry),
    build: createBuilder(builtInFeatures(registry.library), plugins, registry),
  };
}
