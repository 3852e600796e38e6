import { join } from "node:path";
import type { AdapterOptions } from "@fenceline/core/adapter";
import { createTreeRenderer, type RenderTree } from "../host/hast.ts";
import { perLabels } from "../host/labels.ts";
import { resolveOptions } from "../host/options.ts";
import { distFile } from "../host/package-files.ts";
import { createReport } from "../host/report.ts";
import { reportUnused } from "../host/unused-settings.ts";
import { spareOurElements } from "./infima.ts";
import { addToMdxLoaders, type Compiler, keepFromPostCss } from "./loaders.ts";
import { createRehypePlugin } from "./rehype.ts";
import { labelsIn, type PrismSettings, settingsOf, unusedSettingsOf } from "./settings.ts";

/** Options of the Docusaurus plugin. */
export type DocusaurusOptions = AdapterOptions;

/** The part of Docusaurus's context that we use. */
interface Context {
  generatedFilesDir?: string;
  siteConfig: {
    themes?: unknown[];
    plugins?: unknown[];
    themeConfig?: object;
  };
}

interface DocusaurusPlugin {
  name: string;
  getClientModules(): string[];
  configureWebpack(): object;
  configurePostCss(options: { plugins: unknown[] }): object;
}

// With the component among them it is in the main script, and not again in each page's.
const CLIENT_MODULES = ["style.css", "hosts/docusaurus/style.css", "client/auto.js", "hosts/docusaurus/html.js"];

// Docusaurus makes the plugin anew for each locale.
const said = new Set<string>();

function log(message: string): void {
  console.warn(`[WARNING] [fenceline] ${message}`);
}

function logOnce(message: string): void {
  if (!said.has(message)) log(message);
  said.add(message);
}

/** A Docusaurus plugin: `plugins: [["fenceline/docusaurus", options]]`. */
export default function docusaurusFenceline(context: Context, options?: DocusaurusOptions): DocusaurusPlugin {
  const { siteConfig, generatedFilesDir } = context;
  // Docusaurus gives every plugin an `id`, which is no block's.
  const { id: _id, ...own } = options ?? {};
  const { prism = {} } = (siteConfig.themeConfig ?? {}) as { prism?: PrismSettings };
  const resolved = resolveOptions(settingsOf(prism, own), own);
  const rendererFor = perLabels(resolved, (labelled) => createTreeRenderer(labelled, log));
  reportUnused(unusedSettingsOf(prism), createReport(resolved, logOnce));
  const addOns = [siteConfig.themes, siteConfig.plugins].flat(2);
  const hasLiveEditor = addOns.some((name) => typeof name === "string" && name.includes("live-codeblock"));
  const translations = generatedFilesDir && join(generatedFilesDir, "codeTranslations.json");
  // A page depends on the translations, so that the bundler's cache keeps no old labels.
  const render: RenderTree = (...rest) => [
    ...rendererFor(labelsIn(translations))(...rest),
    ...(translations ? [translations] : []),
  ];
  const included = new Map<string, string[]>();
  const rehypePlugin = createRehypePlugin(render, hasLiveEditor, included);
  const apply = (compiler: Compiler): void => {
    addToMdxLoaders(compiler, rehypePlugin, included);
    keepFromPostCss(compiler);
  };

  return {
    name: "fenceline",
    getClientModules: () => CLIENT_MODULES.map(distFile),
    // A bundler's plugin sees the loaders of all content plugins, also of those that come after this one.
    configureWebpack: () => ({ plugins: [{ apply }] }),
    configurePostCss: (postCss) => ({ ...postCss, plugins: [spareOurElements, ...postCss.plugins] }),
  };
}
