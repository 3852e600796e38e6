export type { Grammar, GrammarPattern, Language, PrismApi, TokenStream } from "@fenceline/tokenizer";
export type { Block, Changes, Content, Line, Lines, NoteOptions, Plugin, Source } from "./block/plugin.ts";
export type { FenceSettings } from "./fence/parse-fence.ts";
export type { CustomLanguage } from "./languages/configure.ts";
export type {
  Annotation,
  BlockDefaults,
  BlockOptions,
  InlineOptions,
  Label,
  Limits,
  LineSet,
  Mark,
  PromptNames,
  Warning,
} from "./options/types.ts";
export type { Renderer, RendererConfig } from "./renderer.ts";
export type { TokenRange } from "./tokens/ranges.ts";

import type { Token as TokenClass } from "@fenceline/tokenizer";
import { completeLibrary } from "./languages/library.ts";
import { ALL_PARTS } from "./parts/all.ts";
import { assemble, type Renderer, type RendererConfig, setUp } from "./renderer.ts";

/** A token with the same fields as Prism's. */
export type Token = TokenClass;

/** A renderer with only the languages that you give it. */
export function createRenderer(config?: RendererConfig): Renderer {
  return assemble(setUp(completeLibrary([], {}, ALL_PARTS), config));
}
