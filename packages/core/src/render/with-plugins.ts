import type { Feature } from "../block/block.ts";
import { createBuilder, type Hook, STAGES } from "../block/build.ts";
import { createLoader, type Draft } from "../block/load.ts";
import type { Plugin } from "../block/plugin.ts";
import { assertSynchronous, runHook } from "../block/run-hook.ts";
import { builtInFeatures } from "../features/index.ts";
import { tabOf, writeGroupStart } from "../group.ts";
import type { Warn } from "../warnings.ts";
import { type Writer, writeBlock } from "../write/walk.ts";
import { buildBlock, release } from "./block.ts";
import type { Setup } from "./setup.ts";

/** The same setup, with these plugins after the present ones. */
export function withPlugins(setup: Setup, added: readonly Plugin[]): Setup {
  const { registry } = setup;
  const plugins = [...setup.plugins];
  for (const [index, plugin] of added.entries()) {
    if (typeof plugin?.name !== "string" || typeof plugin === "function") {
      throw new TypeError(`Option "plugins[${index}]" must be an object with a name. If it is a factory, call it.`);
    }
    if (!plugins.some(({ name }) => name === plugin.name)) plugins.push(plugin);
  }
  const load = createLoader(plugins, registry);
  return {
    ...setup,
    plugins,
    load: load && ((own, draft, warn, Output) => renderDrafts(own, load(draft, warn), warn, Output)),
    build: createBuilder(builtInFeatures(registry.library), plugins.map(asFeature), registry),
  };
}

function asFeature(plugin: Plugin): Feature {
  const feature: Feature = { name: plugin.name };
  for (const stage of STAGES) if (plugin[stage]) feature[stage] = hookOf(plugin, stage);
  return feature;
}

function hookOf(plugin: Plugin, stage: (typeof STAGES)[number]): Hook {
  return (block) => {
    block.exposed = true;
    runHook(plugin, stage, () => {
      assertSynchronous(plugin[stage]?.(block));
      if (stage !== "prepare" && block.lines.edited)
        throw new Error('The text of a line can only be changed in "prepare".');
    });
  };
}

function renderDrafts<T>(setup: Setup, drafts: Draft[], warn: Warn, Output: new () => Writer<T>): T {
  const blocks = drafts.map(({ code, options }) => buildBlock(setup, code, options, warn));
  const writer = new Output();
  if (blocks.length > 1) openSeveral(drafts, writer);
  for (const block of blocks) writeBlock(block, writer);
  if (blocks.length > 1) writer.close("div");
  blocks.forEach(release);
  return writer.finish();
}

/** They need one root. It also keeps their group apart from a neighbour of the same name. */
function openSeveral(drafts: Draft[], writer: Writer): void {
  const tabs = drafts.flatMap(({ options }) => tabOf(options, {}) ?? []);
  if (tabs.length === drafts.length) writeGroupStart(tabs, writer);
  else writer.open("div", {});
}
