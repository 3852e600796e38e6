import type { BlockState } from "./block.ts";
import type { Wrapper } from "./element.ts";

/** A block's frame, if that has a bar above the code. */
export function barOf({ frame }: BlockState): Wrapper | undefined {
  return frame?.attributes.class.includes("fl-frame-none") ? undefined : frame;
}
