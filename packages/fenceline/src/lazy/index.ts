import type { BlockOptions } from "@fenceline/core";
import { defaultRendering, loadFor, type PreloadOptions } from "@fenceline/core/lazy";

export { createRenderer, type LazyRenderer, type PreloadOptions, parseFence } from "@fenceline/core/lazy";
export type * from "../core.ts";

/** Fetches what this block needs. A file that fails gives the warning `load-failed`, and the next call tries again. */
export async function preload(options: PreloadOptions): Promise<void> {
  await loadFor(defaultRendering, options);
}

/** A block as HTML. After `preload` it is that of `fenceline`; before, the code is plain. It fetches nothing itself. */
export function renderCodeBlock(options: BlockOptions): string {
  return defaultRendering.renderCodeBlock(options);
}
