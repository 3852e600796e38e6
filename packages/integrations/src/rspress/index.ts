import type { AdapterOptions } from "@fenceline/core/adapter";
import { resolveOptions } from "../host/options.ts";
import { distFile } from "../host/package-files.ts";
import { leavingFormulas } from "../mdx-host/formulas.ts";
import { createMdxPlugin, logWarning, type MdxHost } from "../mdx-host/plugin.ts";
import { settingOf } from "../rehype/processor.ts";
import { hideFences, showFences } from "./past-shiki.ts";

/** Options of the Rspress plugin. */
export type RspressOptions = AdapterOptions;

/** The part of Rspress's config that we use. */
interface Config {
  markdown?: { showLineNumbers?: boolean; defaultWrapCode?: boolean; shiki?: { transformers?: unknown } };
}

interface RspressPlugin {
  name: string;
  globalStyles: string;
  globalUIComponents: string[];
  markdown: { remarkPlugins: (() => (tree: never) => void)[]; rehypePlugins: (() => (tree: never) => void)[] };
  config<Given extends object>(config: Given): Given;
}

/** In pixels, as Rspress has them. */
const FOLDED_HEIGHT = 300;
const LINE_HEIGHT = 22;
const maxLinesFor = (height: number): string => `maxLines=${Math.max(1, Math.floor(height / LINE_HEIGHT))}`;

const HOST: MdxHost = {
  spellings: {
    wrapCode: (value = "true") => `wordWrap=${value}`,
    // Rspress has put the file's text in the fence by now.
    file: () => "",
    fold: (value, meta) => (value === "false" || /\bheight=/.test(meta) ? "" : maxLinesFor(FOLDED_HEIGHT)),
    height: (value = "") => maxLinesFor(Number(/\d+/.exec(value) ?? FOLDED_HEIGHT)),
  },
  watch(files, _document, processor) {
    const addDependency = settingOf(processor, "addDependency") as ((file: string) => void) | undefined;
    for (const file of files) addDependency?.(file);
  },
};

/** An Rspress 2 plugin: `plugins: [fenceline(options)]`. */
export default function rspressFenceline(options?: RspressOptions): RspressPlugin {
  const markdown: RspressPlugin["markdown"] = { remarkPlugins: [], rehypePlugins: [] };
  return {
    name: "fenceline",
    globalStyles: distFile("hosts/rspress/style.css"),
    globalUIComponents: [distFile("hosts/mdx-host/client.js")],
    markdown,
    config(config) {
      const { showLineNumbers: lineNumbers, defaultWrapCode: wordWrap, shiki } = (config as Config).markdown ?? {};
      if (Object.keys(shiki?.transformers ?? []).length > 0)
        logWarning("`markdown.shiki.transformers` are Shiki's, and do not run on Fenceline's blocks.");
      const resolved = leavingFormulas(resolveOptions({ lineNumbers, wordWrap }, options));
      const plugin = createMdxPlugin(resolved, HOST);
      markdown.remarkPlugins = [hideFences(resolved)];
      markdown.rehypePlugins = [showFences, plugin as never];
      return config;
    },
  };
}
