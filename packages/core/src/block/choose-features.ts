import type { BlockDefaults } from "../options/types.ts";
import type { Feature } from "./block.ts";

export const EVERY_FEATURE = -1;

/** Returns a function that gives the features which some options need, with a bit for each by its index. */
export function featureChooser(features: Feature[]): (options: BlockDefaults) => number {
  const byOption = new Map<string, number>();
  let always = 0;
  if (features.length > 31) throw new Error("There are more features than a number has bits.");
  features.forEach(({ askedBy }, index) => {
    if (!askedBy) always |= 1 << index;
    for (const name of askedBy ?? []) byOption.set(name, (byOption.get(name) ?? 0) | (1 << index));
  });
  return (options) => {
    let choice = always;
    for (const name in options) choice |= byOption.get(name) ?? 0;
    return choice;
  };
}
