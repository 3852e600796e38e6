// What all Markdown adapters share, so that each only has to find the language, the meta and the code.
import type { Plugin } from "./block/plugin.ts";
import { defaultRenderer } from "./default-renderer.ts";
import type { FenceSettings } from "./fence/parse-fence.ts";
import { type Tab, tabOf } from "./group.ts";
import { assertOption, BOOLEAN, type Check, isObject, listOf, OBJECT, oneOf, STRING } from "./options/checks.ts";
import { assertWithin } from "./options/limits.ts";
import { addPlacedMarks } from "./options/placed-marks.ts";
import type { BlockDefaults, BlockOptions, InlineOptions, Mark } from "./options/types.ts";
import type { MagicComment } from "./presets/docusaurus.ts";
import { Draft } from "./presets/draft.ts";
import { PRESETS, type PresetName } from "./presets/index.ts";
import type { Preset } from "./presets/preset.ts";
import type { Renderer } from "./renderer.ts";

export { groupHtml, groupTree, type Tab, tabOf, withGroupEdges } from "./group.ts";
export { assertOption, isAttributeName, OBJECT, STRING } from "./options/checks.ts";

/** Options of a Markdown plugin: its own, and any block option as a default. */
export interface AdapterOptions extends BlockDefaults, FenceSettings {
  /** From `createRenderer`, for languages and plugins of your own. */
  renderer?: Renderer;
  /** Run on every block, after those of the renderer. */
  plugins?: readonly Plugin[];
  /** Reads fences as this tool does, where tools disagree. */
  preset?: PresetName;
  /** With the `docusaurus` preset: the site's `themeConfig.prism.magicComments`. */
  magicComments?: readonly MagicComment[];
  /** Languages whose fences are left as they are, for another tool to take. */
  skip?: readonly string[];
  /** Also colour inline code that ends in `{:language}`. */
  inline?: boolean;
}

/** Code that came as HTML, with the links and marks that it had. It is no fence, so no preset reads it. */
export interface MarkedUpCode {
  text: string;
  marks: Mark[];
}

export interface Adapter {
  renderer: Renderer;
  inline: boolean;
  /** Whether a fence is left for another tool. */
  skips(info: string): boolean;
  /** The options for one fence, or nothing if it is to be skipped. `code` ends in its final newline. */
  readBlock(
    info: string,
    code: string | MarkedUpCode,
    onWarning?: BlockDefaults["onWarning"],
    documentPath?: string,
  ): BlockOptions | undefined;
  /** The tab that a fence will have, if any. It reports nothing: that is done when the fence is rendered. */
  peekTab(info: string, code: string): Tab | undefined;
  /** The options for inline code that names its language; else the text to show in its place. */
  readInline(text: string): InlineOptions | string;
}

const ADAPTER_CHECKS: Record<string, Check> = {
  renderer: {
    expected: "a renderer from createRenderer",
    accepts: (value) => isObject(value) && "withDefaults" in value,
  },
  plugins: { expected: "an array", accepts: Array.isArray },
  preset: oneOf(...Object.keys(PRESETS)),
  magicComments: listOf(["className"], {
    className: STRING,
    line: STRING,
    block: { ...OBJECT, fields: { start: STRING, end: STRING } },
  }),
  skip: {
    expected: "an array of names",
    accepts: (value) => Array.isArray(value) && value.every((name) => typeof name === "string"),
  },
  inline: BOOLEAN,
  slashMarks: { expected: '"text" or "regex"', accepts: (value) => value === "text" || value === "regex" },
};

/** The language that a fence names, also as `{.js}`. A skipped fence may have any syntax after it. */
const FIRST_WORD = /^\s*(?:\{\s*\.?)?([^\s{}[:,]*)/;

export function createAdapter(options: AdapterOptions = {}): Adapter {
  assertOption("options", options, OBJECT);
  for (const [name, check] of Object.entries(ADAPTER_CHECKS))
    assertOption(name, options[name as keyof AdapterOptions], check);
  const { renderer: base, plugins, preset: name, magicComments, skip, inline, slashMarks, ...defaults } = options;
  if (magicComments && name !== "docusaurus")
    throw new TypeError('Option "magicComments" needs the option preset: "docusaurus".');
  const preset = name ? PRESETS[name](magicComments ?? undefined) : undefined;
  const renderer = extend(base ?? defaultRenderer, preset, plugins ?? []).withDefaults(defaults);
  const reading = { ...preset?.reading, ...(slashMarks && { slashMarks }) };
  const skipped = new Set(skip?.map((language) => language.toLowerCase()));
  const skips = (info: string): boolean =>
    skipped.size > 0 && skipped.has(FIRST_WORD.exec(info)?.[1].toLowerCase() ?? "");

  const readBlock: Adapter["readBlock"] = (info, code, onWarning, documentPath) => {
    if (skips(info)) return undefined;
    assertWithin("infoLength", info.length, renderer.defaults.limits);
    const fence = Object.assign(renderer.parseFence(info, Object.assign({ onWarning }, reading)), {
      onWarning,
      documentPath,
    });
    if (typeof code !== "string") {
      addPlacedMarks(fence, renderer.defaults, code.marks);
      return Object.assign(fence, { code: code.text });
    }
    // Twoslash cuts lines out later, so what a preset says of lines and offsets would miss.
    if (!preset || fence.meta?.twoslash) return Object.assign(fence, { code });
    assertWithin("sourceLength", code.length, renderer.defaults.limits);
    const draft = new Draft(fence, renderer.defaults, code);
    preset.translate(draft, renderer);
    return draft.finish();
  };

  return {
    renderer,
    inline: inline ?? false,
    skips,
    readBlock,
    peekTab(info, code) {
      try {
        const block = readBlock(info, code, () => {});
        return block && tabOf(block, renderer.defaults);
      } catch {
        return undefined;
      }
    },
    readInline(text) {
      const suffix = text.lastIndexOf("{:");
      const language = suffix > 0 && /^\{:([\w.#+-]+)\}$/.exec(text.slice(suffix))?.[1];
      if (!language || skipped.has(language.toLowerCase())) return text;
      if (text[suffix - 1] === "\\") return text.slice(0, suffix - 1) + text.slice(suffix);
      return { code: text.slice(0, suffix), language };
    },
  };
}

function extend(base: Renderer, preset: Preset | undefined, plugins: readonly Plugin[]): Renderer {
  const added = [...plugins, ...(preset?.plugins ?? [])];
  const renderer = added.length > 0 ? base.withPlugins(added) : base;
  const unset = Object.entries(preset?.defaults ?? {}).filter(([name]) => !(name in base.defaults));
  return renderer.withDefaults(Object.fromEntries(unset));
}
