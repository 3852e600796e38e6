import type { Language, TokenStream } from "@fenceline/tokenizer";
import type { Element } from "hast";
import type { Plugin } from "./block/plugin.ts";
import { type FenceSettings, parseFence } from "./fence/parse-fence.ts";
import { type CustomLanguage, configure } from "./languages/configure.ts";
import type { Library } from "./languages/library.ts";
import { assertOption, assertRequired, type Check, OBJECT, STRING } from "./options/checks.ts";
import { resolveOptions } from "./options/resolve.ts";
import type { BlockDefaults, BlockOptions, InlineOptions } from "./options/types.ts";
import { renderBlock } from "./render/block.ts";
import { renderInline } from "./render/inline.ts";
import { createSetup, type Setup } from "./render/setup.ts";
import { keepOtherSpecimens } from "./render/specimens.ts";
import { highlight, tokenize, tokenRanges } from "./render/tokens.ts";
import { withPlugins } from "./render/with-plugins.ts";
import { suggest } from "./suggest.ts";
import type { TokenRange } from "./tokens/ranges.ts";
import { warnerFor } from "./warnings.ts";
import { HastWriter } from "./write/hast-writer.ts";
import { HtmlWriter } from "./write/html-writer.ts";

/** What a renderer is made of. */
export interface RendererConfig {
  /** Languages from `fenceline/languages/<id>`, add-ons among them, and grammars of your own. */
  languages?: readonly (Language | CustomLanguage)[];
  /** More names for languages: `{ conf: "nginx" }`. */
  aliases?: Record<string, string>;
  /** Options for every block. */
  defaults?: BlockDefaults;
  /** Run on every block, in this order. */
  plugins?: readonly Plugin[];
  /** `"prism"` shows every language by Prism's grammar, also those that have a lexer. */
  grammars?: "prism";
}

/** Functions that share one set of languages, defaults and plugins. Each works detached from the object. */
export interface Renderer {
  /** A block as HTML. */
  renderCodeBlock(options: BlockOptions): string;
  /** A block as a hast element. */
  renderCodeBlockTree(options: BlockOptions): Element;
  /** Code within a sentence, as HTML. */
  renderInlineCode(options: InlineOptions): string;
  /** Code within a sentence, as a hast element. */
  renderInlineCodeTree(options: InlineOptions): Element;
  /** The HTML of the tokens alone. The text is kept exactly, line ends included. */
  highlight(code: string, language?: string): string;
  /** Prism's tokens. As in Prism, a fence within Markdown is one text. */
  tokenize(code: string, language?: string): TokenStream;
  /** The tokens as flat ranges. */
  tokenRanges(code: string, language?: string): TokenRange[];
  /** The options that a fence's info string asks for. Mistakes give warnings. */
  parseFence(info: string, settings?: FenceSettings): BlockDefaults;
  /** A renderer with the same languages and plugins, and these defaults over the present ones. */
  withDefaults(defaults: BlockDefaults): Renderer;
  /** A renderer with the same languages and defaults, and these plugins after the present ones. */
  withPlugins(plugins: readonly Plugin[]): Renderer;
  /** The options that every block starts from. */
  readonly defaults: Readonly<BlockDefaults>;
}

const ARRAY: Check = { expected: "an array", accepts: Array.isArray };
const GRAMMARS: Check = { expected: '"prism"', accepts: (value) => value === "prism" };
const CONFIG_CHECKS = new Map(
  Object.entries({ languages: ARRAY, aliases: OBJECT, defaults: OBJECT, plugins: ARRAY, grammars: GRAMMARS }),
);

/** What a renderer works with that has the languages of a library beside those of its config. */
export function setUp(library: Library, config: RendererConfig = {}): Setup {
  assertRequired("config", config, OBJECT);
  for (const [name, value] of Object.entries(config)) {
    const check = CONFIG_CHECKS.get(name);
    if (!check)
      throw new TypeError(
        `A renderer has no setting "${name}"; block options go in "defaults".${suggest(name, CONFIG_CHECKS.keys())}`,
      );
    assertOption(name, value, check);
  }
  const registry = configure(library, config.languages ?? [], config.aliases ?? {});
  registry.prismOnly = config.grammars === "prism";
  const setup = createSetup(registry, config.defaults ?? {});
  return config.plugins ? withPlugins(setup, config.plugins) : setup;
}

/** `extend` adds to this renderer, and to each that is derived from it. */
export function assemble<More = unknown>(setup: Setup, extend?: (setup: Setup) => More): Renderer & More {
  keepOtherSpecimens(setup.registry);
  const { defaults, toConsole } = setup;
  return {
    renderCodeBlock: (options) => renderBlock(setup, options, HtmlWriter),
    renderCodeBlockTree: (options) => renderBlock(setup, options, HastWriter),
    renderInlineCode: (options) => renderInline(setup, options, HtmlWriter),
    renderInlineCodeTree: (options) => renderInline(setup, options, HastWriter),
    highlight: (code, language) => highlight(setup, code, language),
    tokenize: (code, language) => tokenize(setup, code, language),
    tokenRanges: (code, language) => tokenRanges(setup, code, language),
    parseFence: (info, settings) => readFence(setup, info, settings),
    withDefaults: (more) => assemble({ ...setup, defaults: resolveOptions(more, defaults, toConsole) }, extend),
    withPlugins(more) {
      assertRequired("plugins", more, ARRAY);
      return assemble(withPlugins(setup, more), extend);
    },
    defaults,
    ...(extend?.(setup) as More),
  };
}

export function readFence(
  { registry, defaults, toConsole }: Setup,
  info: string,
  settings: FenceSettings = {},
): BlockDefaults {
  const { onWarning = defaults.onWarning, strict = defaults.strict } = settings;
  assertRequired("info", info, STRING);
  return parseFence(info, settings, warnerFor({ onWarning, strict }, toConsole), registry);
}
