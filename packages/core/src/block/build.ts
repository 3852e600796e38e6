import type { Registry } from "../languages/registry.ts";
import type { BlockDefaults } from "../options/types.ts";
import { warnIfGaveUp } from "../warnings.ts";
import type { BlockState, Feature } from "./block.ts";
import { EVERY_FEATURE, featureChooser } from "./choose-features.ts";
import { colourLines } from "./colour.ts";

export const STAGES = ["prepare", "markLines", "finish"] as const;

/** The words by which a fence asks for one of our opt-in plugins, and their names. */
const OPT_IN = [
  ["twoslash", "twoslash"],
  ["npm2yarn", "package-managers"],
];

export type Hook = (block: BlockState) => void;

/** Returns the function that takes a new block through every stage, up to where it can be written. */
export function createBuilder(features: Feature[], plugins: Feature[], registry: Registry): Hook {
  const chooseFeatures = featureChooser(features);
  /** For each choice of features, every step in order. */
  const plans = new Map<number, Hook[]>();
  /** Specimens of the options, for the reason that `keepSpecimens` gives. */
  const shapes: object[] = [];
  const planFor = (choice: number, options: BlockDefaults): Hook[] => {
    const [prepare, markLines, finish] = STAGES.map((stage): Hook[] => [
      ...features.flatMap((feature, index) => (choice & (1 << index) ? (feature[stage] ?? []) : [])),
      ...plugins.flatMap((plugin) => plugin[stage] ?? []),
    ]);
    const plan = [...prepare, colourLines, ...markLines, ...finish];
    plans.set(choice, plan);
    shapes.push(withoutValues(options));
    return plan;
  };
  // A plugin may set an option on the way.
  const isOpenEnded = plugins.some((plugin) => plugin.prepare || plugin.markLines);
  const missing = OPT_IN.filter(([, name]) => !plugins.some((plugin) => plugin.name === name));

  return (block) => {
    if (block.options.meta) warnOfMissing(block, missing);
    const choice = isOpenEnded ? EVERY_FEATURE : chooseFeatures(block.options);
    const plan = plans.get(choice) ?? planFor(choice, block.options);
    for (let step = 0; step < plan.length; step++) plan[step](block);
    if (block.remarks) registry.library.part("marking")?.placeRemarks(block, block.remarks, registry);
    warnIfGaveUp(block.highlighter.guard, block.language, block.warn);
  };
}

function withoutValues(options: BlockDefaults): object {
  const shape: Record<string, unknown> = Object.assign({}, options) as Record<string, unknown>;
  for (const name in shape) shape[name] = undefined;
  return shape;
}

function warnOfMissing({ options, warn }: BlockState, missing: string[][]): void {
  for (const [word, name] of missing) {
    if (options.meta?.[word] === true)
      warn("missing-plugin", `This block asks for "${word}", which needs the plugin from "fenceline/${name}".`);
  }
}
