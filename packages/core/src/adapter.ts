// What all Markdown adapters share, so that each only has to find the language, the meta and the code.
import { defaultRenderer } from "./default-renderer.ts";
import type { FenceSettings } from "./fence/parse-fence.ts";
import { type Tab, tabOf } from "./group.ts";
import { assertOption, BOOLEAN, type Check, isObject, OBJECT } from "./options/checks.ts";
import { assertWithin } from "./options/limits.ts";
import type { BlockDefaults, BlockOptions, InlineOptions } from "./options/types.ts";
import type { Renderer } from "./renderer.ts";

export { groupHtml, groupTree, type Tab, tabOf, withGroupEdges } from "./group.ts";
export { assertOption } from "./options/checks.ts";

/** Options of a Markdown plugin: its own, and any block option as a default. */
export interface AdapterOptions extends BlockDefaults, FenceSettings {
  /** From `createRenderer`, for languages and plugins of your own. */
  renderer?: Renderer;
  /** Languages whose fences are left as they are, for another tool to take. */
  skip?: readonly string[];
  /** Also colour inline code that ends in `{:language}`. */
  inline?: boolean;
}

export interface Adapter {
  renderer: Renderer;
  inline: boolean;
  /** The options for one fence, or nothing if it is to be skipped. `code` ends in its final newline. */
  readBlock(info: string, code: string, onWarning?: BlockDefaults["onWarning"]): BlockOptions | undefined;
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
  skip: {
    expected: "an array of names",
    accepts: (value) => Array.isArray(value) && value.every((name) => typeof name === "string"),
  },
  inline: BOOLEAN,
  slashMarks: { expected: '"text" or "regex"', accepts: (value) => value === "text" || value === "regex" },
};

export function createAdapter(options: AdapterOptions = {}): Adapter {
  assertOption("options", options, OBJECT);
  for (const [name, check] of Object.entries(ADAPTER_CHECKS))
    assertOption(name, options[name as keyof AdapterOptions], check);
  const { renderer: base = defaultRenderer, skip = [], inline = false, slashMarks, ...defaults } = options;
  const renderer = base.withDefaults(defaults);
  const skipped = new Set(skip.map((name) => name.toLowerCase()));

  const readBlock: Adapter["readBlock"] = (info, code, onWarning) => {
    // Before parsing: a skipped fence may have any syntax after its language.
    if (skipped.size > 0 && skipped.has((/^\s*([^\s{[:,]*)/.exec(info)?.[1] ?? "").toLowerCase())) return undefined;
    assertWithin("infoLength", info.length, renderer.defaults.limits);
    return { ...renderer.parseFence(info, { slashMarks, onWarning }), code, onWarning };
  };

  return {
    renderer,
    inline,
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
