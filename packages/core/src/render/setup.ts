import type { BlockState } from "../block/block.ts";
import { createBuilder } from "../block/build.ts";
import type { Draft } from "../block/load.ts";
import type { Plugin } from "../block/plugin.ts";
import { builtInFeatures } from "../features/index.ts";
import type { Registry } from "../languages/registry.ts";
import { resolveOptions } from "../options/resolve.ts";
import type { BlockDefaults } from "../options/types.ts";
import { consoleWarner, type Warn } from "../warnings.ts";
import type { Writer } from "../write/walk.ts";
import { keepBlockSpecimens } from "./specimens.ts";

/** What the functions of one renderer share. */
export interface Setup {
  registry: Registry;
  toConsole: Warn;
  defaults: BlockDefaults;
  plugins: readonly Plugin[];
  /** Renders the blocks that plugins make of one. Nothing unless a plugin has the hook `load`. */
  load: (<T>(setup: Setup, draft: Draft, warn: Warn, Output: new () => Writer<T>) => T) | undefined;
  /** Takes a new block through every later stage, up to where it can be written. */
  build: (block: BlockState) => void;
}

export function createSetup(registry: Registry, defaults: BlockDefaults = {}): Setup {
  keepBlockSpecimens(registry);
  const toConsole = consoleWarner();
  return {
    registry,
    toConsole,
    defaults: resolveOptions(defaults, {}, toConsole),
    plugins: [],
    load: undefined,
    build: createBuilder(builtInFeatures(registry.library), [], registry),
  };
}
