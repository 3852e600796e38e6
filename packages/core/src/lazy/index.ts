// The same renderer as the default entry's, over a library whose contents arrive later.
import type { FenceSettings } from "../fence/parse-fence.ts";
import type { Library } from "../languages/library.ts";
import { Registry } from "../languages/registry.ts";
import type { BlockDefaults, BlockOptions } from "../options/types.ts";
import { renderBlock } from "../render/block.ts";
import { createSetup, type Setup } from "../render/setup.ts";
import { assemble, type Renderer, type RendererConfig, readFence, setUp } from "../renderer.ts";
import { HtmlWriter } from "../write/html-writer.ts";
import { createLazyLibrary, withLibrary } from "./library.ts";
import { type PreloadOptions, preload, type Rendering } from "./preload.ts";
import { allNames } from "./table.ts";

export { noteMissing } from "./file.ts";
export type { PreloadOptions };

/** A renderer whose languages are fetched on demand. */
export interface LazyRenderer extends Renderer {
  /** Fetches what this block needs. */
  preload(options: PreloadOptions): Promise<void>;
  withDefaults(...given: Parameters<Renderer["withDefaults"]>): LazyRenderer;
  withPlugins(...given: Parameters<Renderer["withPlugins"]>): LazyRenderer;
}

const library = createLazyLibrary();
const setup = createSetup(new Registry(library));

/** Not a whole renderer, so that a bundler can leave out the tree writer and, if it is not used, the fence parser. */
export const defaultRendering: Rendering = {
  renderCodeBlock: (options: BlockOptions) => renderBlock(setup, options, HtmlWriter),
  defaults: setup.defaults,
};

/** The options that a fence's info string asks for. Mistakes give warnings. */
export function parseFence(info: string, settings?: FenceSettings): BlockDefaults {
  return readFence(setup, info, settings);
}

/** Gives false if a file failed to load. */
export function loadFor(renderer: Rendering, options: PreloadOptions): Promise<boolean> {
  return preload(renderer, options, setup.toConsole);
}

/** Runs something for which nothing is missing, as a library that has everything stands in. */
export function withEverything<T>(everything: Library, run: () => T): T {
  library.learnNames(allNames);
  return withLibrary(everything, run);
}

function preloaderOf(own: Setup): Pick<LazyRenderer, "preload"> {
  const rendering: Rendering = {
    renderCodeBlock: (options) => renderBlock(own, options, HtmlWriter),
    defaults: own.defaults,
  };
  return { preload: async (options) => void (await loadFor(rendering, options)) };
}

/** A renderer that fetches the bundled languages on demand, and has those that you give it. */
export function createRenderer(config?: RendererConfig): LazyRenderer {
  // A config may name any language, and its mistakes are thrown at once.
  library.learnNames(allNames);
  return assemble(setUp(library, config), preloaderOf) as LazyRenderer;
}
