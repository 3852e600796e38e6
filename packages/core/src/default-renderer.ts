import { allLanguages } from "@fenceline/grammars";
import { lexers } from "@fenceline/lexers";
import { completeLibrary, type Library } from "./languages/library.ts";
import { ALL_PARTS } from "./parts/all.ts";
import { assemble, type Renderer, type RendererConfig, setUp } from "./renderer.ts";

export const defaultLibrary: Library = completeLibrary(allLanguages, lexers, ALL_PARTS);

/** A renderer with every bundled language, beside any that you give it. */
export function createRenderer(config?: RendererConfig): Renderer {
  return assemble(setUp(defaultLibrary, config));
}

export const defaultRenderer: Renderer = createRenderer();
