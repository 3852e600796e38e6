import { createSpan, kindFor, type Language, type Span, type TokenStream } from "@fenceline/tokenizer";
import type { Element } from "hast";
import { BlockState } from "./block/block.ts";
import { createBuilder } from "./block/build.ts";
import type { Plugin } from "./block/plugin.ts";
import { flattenSpans, type TokenRange } from "./block/spans.ts";
import { builtInFeatures } from "./features/index.ts";
import { type FenceSettings, readFence } from "./fence/parse-fence.ts";
import { Highlighter, normalizeLanguage } from "./languages/highlighter.ts";
import { type CustomLanguage, Registry } from "./languages/registry.ts";
import { assertOption, assertRequired, type Check, OBJECT, STRING } from "./options/checks.ts";
import { admit } from "./options/limits.ts";
import { resolveOptions } from "./options/resolve.ts";
import type { BlockDefaults, BlockOptions, InlineOptions } from "./options/types.ts";
import { suggest } from "./suggest.ts";
import { consoleWarner, type Warn, warnerFor, warnIfGaveUp } from "./warnings.ts";
import { HastWriter } from "./write/hast-writer.ts";
import { HtmlWriter } from "./write/html-writer.ts";
import { type Writer, writeBlock } from "./write/walk.ts";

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
  /** The options that every block starts from. */
  readonly defaults: Readonly<BlockDefaults>;
}

const ARRAY: Check = { expected: "an array", accepts: Array.isArray };
const CONFIG_CHECKS = new Map(Object.entries({ languages: ARRAY, aliases: OBJECT, defaults: OBJECT, plugins: ARRAY }));

/** A renderer that has the `bundled` languages beside those of its config. */
export function createRendererWith(bundled: readonly Language[], config: RendererConfig = {}): Renderer {
  assertRequired("config", config, OBJECT);
  for (const [name, value] of Object.entries(config)) {
    const check = CONFIG_CHECKS.get(name);
    if (!check)
      throw new TypeError(
        `A renderer has no setting "${name}"; block options go in "defaults".${suggest(name, CONFIG_CHECKS.keys())}`,
      );
    assertOption(name, value, check);
  }
  const registry = new Registry(bundled, config.languages ?? [], config.aliases ?? {});
  const build = createBuilder(builtInFeatures(), config.plugins ?? []);
  const toConsole = consoleWarner();
  return assemble(registry, build, toConsole, resolveOptions(config.defaults ?? {}, {}, toConsole));
}

function assemble(
  registry: Registry,
  build: (block: BlockState) => void,
  toConsole: Warn,
  defaults: BlockDefaults,
): Renderer {
  function renderBlock<W extends Writer>(given: BlockOptions, Output: new (text: string) => W): W {
    const options = resolveOptions(given, defaults, toConsole);
    const code = (options.code ?? options.value) as string;
    assertRequired("code", code, STRING);
    const warn = warnerFor(options, toConsole);
    // What the block itself says of its prompt must stay apart from the default.
    options.prompt = given.prompt ?? undefined;
    const block = new BlockState(
      code,
      options,
      defaults,
      new Highlighter(registry, admit(code, options.limits), warn),
      warn,
    );
    build(block);
    const writer = new Output(block.text);
    writeBlock(block, writer);
    return writer;
  }

  function highlighting<T>(
    code: string,
    language: string | undefined,
    options: BlockDefaults,
    use: (highlighter: Highlighter, name: string) => T,
  ): T {
    assertRequired("code", code, STRING);
    assertOption("language", language, STRING);
    const warn = warnerFor(options, toConsole);
    const highlighter = new Highlighter(registry, admit(code, options.limits), warn);
    const name = normalizeLanguage(language ?? options.language);
    const result = use(highlighter, name);
    warnIfGaveUp(highlighter.guard, name, warn);
    return result;
  }

  function scan(code: string, language: string | undefined, options = defaults): Span[] {
    return highlighting(code, language, options, (highlighter, name) => highlighter.scan(code, name));
  }

  function renderInline<W extends Writer>(given: InlineOptions, Output: new (text: string) => W): W {
    const options = resolveOptions(given, defaults, toConsole);
    const { code } = options;
    assertRequired("code", code, STRING);
    const language = normalizeLanguage(options.language);
    // As in rehype-pretty-code, `.function` names a type of token where a language would stand.
    const [type, ...aliases] = language[0] === "." && !registry.find(language) ? language.slice(1).split(".") : [];
    const spans = type ? [createSpan(kindFor(type, aliases), 0, code.length)] : scan(code, language, options);
    const writer = new Output(code);
    writer.open("code", {
      class: `fl-inline language-${type ? "text" : language} ${given.class ?? ""}`.trim(),
      translate: "no",
    });
    writer.code(spans, 0, code.length);
    writer.close("code");
    return writer;
  }

  return {
    renderCodeBlock: (options) => renderBlock(options, HtmlWriter).result,
    renderCodeBlockTree: (options) => renderBlock(options, HastWriter).result,
    renderInlineCode: (options) => renderInline(options, HtmlWriter).result,
    renderInlineCodeTree: (options) => renderInline(options, HastWriter).result,
    highlight(code, language) {
      const writer = new HtmlWriter(code);
      writer.code(scan(code, language), 0, code.length);
      return writer.result;
    },
    tokenize: (code, language) =>
      highlighting(code, language, defaults, (highlighter, name) => highlighter.tokenize(code, name)),
    tokenRanges: (code, language) => flattenSpans(scan(code, language)),
    parseFence(info, { slashMarks, onWarning = defaults.onWarning, strict = defaults.strict } = {}) {
      assertRequired("info", info, STRING);
      return readFence(info, slashMarks === "regex", warnerFor({ onWarning, strict }, toConsole));
    },
    withDefaults: (more) => assemble(registry, build, toConsole, resolveOptions(more, defaults, toConsole)),
    defaults,
  };
}
