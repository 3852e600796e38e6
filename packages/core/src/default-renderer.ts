import { allLanguages } from "@fenceline/grammars";
import { lexers } from "@fenceline/lexers";
import { createRendererWith, type Renderer, type RendererConfig } from "./renderer.ts";

/** A renderer with every bundled language, beside any that you give it. */
export function createRenderer(config?: RendererConfig): Renderer {
  return createRendererWith(allLanguages, lexers, config);
}

export const defaultRenderer: Renderer = createRenderer();
