import type { BlockState, Feature } from "../block/block.ts";
import type { Library, Parts } from "../languages/library.ts";
import type { BlockDefaults } from "../options/types.ts";

/** The options that ask for a feature, or a test that is true of every block to which it would do something. */
type Need = readonly (keyof BlockDefaults)[] | ((block: BlockState) => boolean);

/** A feature from a part of the library. While the part is missing, one stands in its place and asks for it. */
export function later<Name extends keyof Parts>(
  library: Library,
  name: Name,
  create: (part: Parts[Name]) => Feature,
  need: Need,
): Feature {
  const present = library.part(name, () => false);
  if (present) return create(present);
  const isNeeded = (block: BlockState): boolean =>
    typeof need === "function" ? need(block) : need.some((option) => block.options[option] || block.defaults[option]);
  let feature: Feature | undefined;
  const hook = (stage: "prepare" | "markLines" | "finish") => (block: BlockState) => {
    const part = !feature && library.part(name, () => isNeeded(block));
    if (part) feature = create(part);
    feature?.[stage]?.(block);
  };
  return { name, prepare: hook("prepare"), markLines: hook("markLines"), finish: hook("finish") };
}
