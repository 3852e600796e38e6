import type { BlockState } from "../block/block.ts";
import type { Registry } from "../languages/registry.ts";
import type { BlockDefaults } from "../options/types.ts";
import type { Warn } from "../warnings.ts";

/** What the functions of one renderer share. */
export interface Setup {
  registry: Registry;
  /** Takes a new block through every stage, up to where it can be written. */
  build: (block: BlockState) => void;
  toConsole: Warn;
  defaults: BlockDefaults;
}
