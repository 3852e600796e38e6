import type { AdapterOptions } from "@fenceline/core/adapter";
import type { Root } from "hast";
import { createTreeRenderer, type Embed, type HostFile, jsxElement } from "../host/hast.ts";
import { type HostSettings, resolveOptions } from "../host/options.ts";
import { importsOf } from "../host/package-files.ts";
import { Freshness } from "./freshness.ts";
import type { AstroConfig, AstroIntegration, MarkdownPlugin, SetupContext } from "./host.ts";
import { codeOptionsPlugin, missedMdxPlugin } from "./vite-plugins.ts";

/** Options of the Astro integration. */
export type AstroOptions = AdapterOptions;

type Log = (message: string) => void;

const has = ({ integrations }: AstroConfig, name: string): boolean => integrations.some((one) => one.name === name);

function settingsOf(config: AstroConfig): HostSettings {
  const { syntaxHighlight, shikiConfig } = config.markdown;
  return {
    preset: has(config, "@astrojs/starlight") || has(config, "astro-expressive-code") ? "expressive-code" : undefined,
    skip: typeof syntaxHighlight === "object" ? syntaxHighlight.excludeLangs : ["math"],
    aliases: shikiConfig?.langAlias,
    wordWrap: shikiConfig?.wrap || undefined,
  };
}

const isExpressiveCode = (plugin: MarkdownPlugin): boolean =>
  ([plugin].flat()[0] as { name?: string }).name === "rehypeExpressiveCode";

function embedFor(isMdx: boolean, inStarlight: boolean): Embed {
  return (blocks, inline) => {
    // The class turns off Starlight's styles for prose.
    const html = inStarlight && !inline ? `<div class="not-content">${blocks}</div>` : blocks;
    return isMdx ? jsxElement("Fragment", { "set:html": html }, inline) : { type: "raw", value: html };
  };
}

/** An Astro integration, for sites with or without Starlight: `integrations: [fenceline(options)]`. */
export default function astroFenceline(options?: AstroOptions): AstroIntegration {
  const freshness = new Freshness();
  let failure: unknown;

  function setUp({ config, updateConfig, injectScript }: SetupContext, resolved: AdapterOptions, log: Log): void {
    const render = createTreeRenderer(resolved, log);
    const inStarlight = has(config, "@astrojs/starlight");
    const seen = new Set<string>();
    const rehypeFenceline = () => (tree: Root, file: HostFile) => {
      const { path = "" } = file;
      seen.add(path);
      try {
        freshness.noteIncluded(path, render(tree, file, embedFor(path.endsWith(".mdx"), inStarlight)));
      } catch (error) {
        failure ??= error;
        throw error;
      }
    };

    // Starlight brings Expressive Code. Only its fences are taken from it, so its `<Code>` goes on working.
    config.markdown.rehypePlugins = config.markdown.rehypePlugins.filter((plugin) => !isExpressiveCode(plugin));
    updateConfig({
      markdown: { syntaxHighlight: false, rehypePlugins: [[rehypeFenceline, freshness.cacheKey(resolved)]] },
      vite: { plugins: [codeOptionsPlugin(resolved, log), missedMdxPlugin(seen, log)] },
    });
    injectScript("page-ssr", importsOf("style.css", ...(inStarlight ? ["hosts/astro/starlight.css"] : [])));
    injectScript("page", importsOf("client/auto.js"));
  }

  return {
    name: "fenceline",
    hooks: {
      "astro:config:setup"({ config, updateConfig, logger }) {
        const resolved = resolveOptions(settingsOf(config), options);
        const log: Log = (message) => logger.warn(message);
        // An integration that is added here runs after all others, so our place in the user's list does not matter.
        const last: AstroIntegration = {
          name: "fenceline:markdown",
          hooks: { "astro:config:setup": (context) => setUp(context, resolved, log) },
        };
        updateConfig({ integrations: [last] });
      },
      "astro:server:setup": (context) => freshness.watch(context),
      "astro:build:start"() {
        // Astro only logs an error in a collection's .md file, and would publish that page empty.
        if (failure) throw failure;
      },
    },
  };
}
