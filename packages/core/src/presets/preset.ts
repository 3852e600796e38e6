import type { Plugin } from "../block/plugin.ts";
import type { FenceReading } from "../fence/parse-fence.ts";
import type { BlockDefaults } from "../options/types.ts";
import type { Renderer } from "../renderer.ts";
import type { Draft } from "./draft.ts";

/** Another tool's reading of a fence, as a translation into our options. */
export interface Preset {
  reading?: FenceReading;
  /** Yield to the user's own. */
  defaults?: BlockDefaults;
  plugins?: Plugin[];
  translate(draft: Draft, renderer: Renderer): void;
}
