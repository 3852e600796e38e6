import { warnIfGaveUp } from "../warnings.ts";
import type { BlockState, Feature } from "./block.ts";
import { colourLines } from "./colour.ts";
import type { Plugin } from "./plugin.ts";

const STAGES = ["prepare", "markLines", "finish"] as const;

type Hook = (block: BlockState) => void;

/** Returns the function that takes a new block through every stage, up to where it can be written. */
export function createBuilder(features: Feature[], plugins: readonly Plugin[]): Hook {
  const unique = plugins.filter((plugin, index) => {
    if (typeof plugin?.name !== "string" || typeof plugin === "function") {
      throw new TypeError(`Option "plugins[${index}]" must be an object with a name. If it is a factory, call it.`);
    }
    return plugins.findIndex(({ name }) => name === plugin.name) === index;
  });
  const [prepare, markLines, finish] = STAGES.map((stage): Hook[] => [
    ...features.flatMap((feature) => feature[stage] ?? []),
    ...unique.filter((plugin) => plugin[stage]).map((plugin) => blaming(plugin, stage)),
  ]);

  return (block) => {
    for (const hook of prepare) hook(block);
    colourLines(block);
    for (const hook of markLines) hook(block);
    for (const hook of finish) hook(block);
    warnIfGaveUp(block.highlighter.guard, block.language, block.warn);
  };
}

function blaming(plugin: Plugin, stage: (typeof STAGES)[number]): Hook {
  return (block) => {
    block.exposed = true;
    try {
      const result: unknown = plugin[stage]?.(block);
      if (result instanceof Promise) throw new Error("Hooks must be synchronous.");
      if (stage !== "prepare" && block.lines.edited)
        throw new Error('The text of a line can only be changed in "prepare".');
    } catch (cause) {
      throw new Error(`Plugin "${plugin.name}" failed in "${stage}": ${(cause as Error)?.message ?? cause}`, { cause });
    }
  };
}
