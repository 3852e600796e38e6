import { limitOf } from "./limits.ts";
import type { BlockDefaults, Mark } from "./types.ts";

/**
 * Adds marks that were found in the code and are given by offsets. The limit bounds the searches that a block
 * asks for, and these need none, so they do not count towards it.
 */
export function addPlacedMarks(options: BlockDefaults, defaults: Readonly<BlockDefaults>, placed: Mark[]): void {
  if (placed.length === 0) return;
  options.marks = [...(options.marks ?? []), ...placed];
  options.limits = { marks: limitOf("marks", options.limits ?? defaults.limits) + placed.length };
}
