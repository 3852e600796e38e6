import type { AdapterOptions } from "@fenceline/core/adapter";
import { resolveOptions } from "../host/options.ts";
import { leavingFormulas } from "../mdx-host/formulas.ts";
import { createMdxPlugin, logWarning, type MdxHost } from "../mdx-host/plugin.ts";
import { NO_BUTTONS } from "../mdx-host/spellings.ts";

/** Options of the Fumadocs helper. */
export type FumadocsOptions = AdapterOptions;

/** The part of Fumadocs' MDX options that we use. */
interface MdxOptions {
  preset?: string;
  rehypeCodeOptions?: false | { inline?: unknown; transformers?: unknown[] };
  rehypePlugins?: unknown[] | ((plugins: unknown[]) => unknown[]) | null;
}

const HOST: MdxHost = {
  spellings: { noCopy: () => NO_BUTTONS },
  stylesheet: "hosts/fumadocs/style.css",
  watch(files, { data }) {
    const { _compiler: compiler } = data as { _compiler?: { addDependency(file: string): void } };
    for (const file of files) compiler?.addDependency(file);
  },
};

/** For Fumadocs MDX: `defineConfig({ mdxOptions: withFenceline(mdxOptions, options) })`. */
export default function withFenceline<Options extends object = object>(
  mdxOptions: Options = {} as Options,
  options?: FumadocsOptions,
): Options {
  if (typeof mdxOptions !== "object" || !mdxOptions || "mdxOptions" in mdxOptions)
    throw new TypeError("fenceline/fumadocs takes the object of MDX options: `mdxOptions: withFenceline({ … })`.");
  const { preset, rehypeCodeOptions: shiki, rehypePlugins } = mdxOptions as MdxOptions;
  const { inline, transformers } = shiki || {};
  const own = rehypePlugins ?? [];
  const plugin = createMdxPlugin(leavingFormulas(resolveOptions({ inline: Boolean(inline) }, options)), HOST);
  if (preset === "minimal") return { ...mdxOptions, rehypePlugins: [...(own as unknown[]), plugin] };

  // Shiki stays only for the languages that we skip.
  const keepsShiki = shiki !== false && Boolean(options?.skip?.length);
  if (transformers?.length && !keepsShiki)
    logWarning("`rehypeCodeOptions.transformers` are Shiki's, and do not run on Fenceline's blocks.");
  const inPlaceOfShiki = (defaults: unknown[]): unknown[] =>
    typeof own === "function"
      ? own([plugin, ...defaults])
      : [plugin, ...defaults.toSpliced(keepsShiki ? 1 : 0, 0, ...own)];
  return { ...mdxOptions, rehypeCodeOptions: keepsShiki ? shiki : false, rehypePlugins: inPlaceOfShiki };
}
