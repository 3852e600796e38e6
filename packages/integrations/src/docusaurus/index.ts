import type { AdapterOptions } from "@fenceline/core/adapter";
import { createTreeRenderer } from "../host/hast.ts";
import { resolveOptions } from "../host/options.ts";
import { distFile } from "../host/package-files.ts";
import { spareOurElements } from "./infima.ts";
import { addToMdxLoaders, type Compiler, keepFromPostCss } from "./loaders.ts";
import { createRehypePlugin } from "./rehype.ts";

/** Options of the Docusaurus plugin. */
export type DocusaurusOptions = AdapterOptions;

/** The part of Docusaurus's context that we use. */
interface Context {
  siteConfig: {
    themes?: unknown[];
    plugins?: unknown[];
    themeConfig?: object;
  };
}

interface ThemeConfig {
  prism?: Pick<AdapterOptions, "magicComments"> & { defaultLanguage?: string };
}

interface DocusaurusPlugin {
  name: string;
  getClientModules(): string[];
  configureWebpack(): object;
  configurePostCss(options: { plugins: unknown[] }): object;
}

/** A Docusaurus plugin: `plugins: [["fenceline/docusaurus", options]]`. */
export default function docusaurusFenceline({ siteConfig }: Context, options?: DocusaurusOptions): DocusaurusPlugin {
  // Docusaurus gives every plugin an `id`, which is no block's.
  const { id: _id, ...own } = options ?? {};
  const { magicComments, defaultLanguage } = (siteConfig.themeConfig as ThemeConfig | undefined)?.prism ?? {};
  const isDocusaurus = (own.preset ?? "docusaurus") === "docusaurus";
  const settings = { language: defaultLanguage, magicComments: isDocusaurus ? magicComments : undefined };
  const resolved = resolveOptions({ preset: "docusaurus", ...settings }, own);
  const render = createTreeRenderer(resolved, (message) => console.warn(`[WARNING] [fenceline] ${message}`));
  const addOns = [siteConfig.themes, siteConfig.plugins].flat(2);
  const hasLiveEditor = addOns.some((name) => typeof name === "string" && name.includes("live-codeblock"));
  const included = new Map<string, string[]>();
  const rehypePlugin = createRehypePlugin(render, hasLiveEditor, included);
  const apply = (compiler: Compiler): void => {
    addToMdxLoaders(compiler, rehypePlugin, included);
    keepFromPostCss(compiler);
  };

  return {
    name: "fenceline",
    getClientModules: () => ["style.css", "hosts/docusaurus/style.css", "client/auto.js"].map(distFile),
    // A bundler's plugin sees the loaders of all content plugins, also of those that come after this one.
    configureWebpack: () => ({ plugins: [{ apply }] }),
    configurePostCss: (postCss) => ({ ...postCss, plugins: [spareOurElements, ...postCss.plugins] }),
  };
}
