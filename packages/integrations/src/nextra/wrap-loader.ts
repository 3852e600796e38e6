// Runs Nextra's loader with our plugin among its options.
import { pathToFileURL } from "node:url";
import type { AdapterOptions } from "@fenceline/core/adapter";
import { resolveOptions } from "../host/options.ts";
import { leavingFormulas } from "../mdx-host/formulas.ts";
import { createMdxPlugin, type MdxPlugin } from "../mdx-host/plugin.ts";
import { NO_BUTTONS, type Spellings } from "../mdx-host/spellings.ts";

/** The part of Nextra's options that we use. */
interface NextraSettings {
  codeHighlight?: boolean;
  latex?: unknown;
  search?: boolean | { codeblocks?: boolean };
  mdxOptions?: { rehypePlugins?: unknown[] };
}

/** The options of our loader. */
export interface Wrapped {
  /** The path of Nextra's. */
  loader: string;
  theirs: NextraSettings;
  /** Ours, or the path of their module. */
  own: AdapterOptions | string;
  version: string;
}

export interface LoaderContext {
  resourcePath: string;
  getOptions(): Wrapped;
  addDependency(file: string): void;
}

const SPELLINGS: Spellings = { copy: (value) => (value === "false" ? NO_BUTTONS : ""), "word-wrap": () => "" };

// Nextra keeps the compiler that it made for the first page, so one plugin serves every call.
let plugin: MdxPlugin | undefined;
const included = new Map<string | undefined, string[]>();

function createPlugin(own: AdapterOptions, { latex, search }: NextraSettings): MdxPlugin {
  const isSearched = typeof search === "object" ? search.codeblocks : search;
  const attributes = isSearched ? undefined : { "data-pagefind-ignore": "all" };
  const options = resolveOptions({ inline: true, attributes }, own);
  return createMdxPlugin(latex ? leavingFormulas(options) : options, {
    spellings: SPELLINGS,
    stylesheet: "hosts/nextra/style.css",
    watch: (files, { path }) => included.set(path, files),
  });
}

export async function load(context: LoaderContext, source: string): Promise<string> {
  const { loader, theirs, own } = context.getOptions();
  const importFile = async (path: string) => (await import(pathToFileURL(path).href)).default;
  const options: AdapterOptions = typeof own === "string" ? await importFile(own) : own;
  plugin ??= createPlugin(options, theirs);
  const settings: NextraSettings = {
    ...theirs,
    // Shiki stays only for the languages that we skip.
    codeHighlight: theirs.codeHighlight && Boolean(options.skip?.length),
    mdxOptions: { ...theirs.mdxOptions, rehypePlugins: [...(theirs.mdxOptions?.rehypePlugins ?? []), plugin] },
  };
  const run = await importFile(loader);
  const compiled = await new Promise<string>((resolve, reject) => {
    const done = (error: Error | null, result: string): void => (error ? reject(error) : resolve(result));
    run.call(Object.assign(Object.create(context), { getOptions: () => settings, async: () => done }), source);
  });
  if (typeof own === "string") context.addDependency(own);
  for (const file of included.get(context.resourcePath) ?? []) context.addDependency(file);
  return compiled;
}
