import type { AdapterOptions } from "@fenceline/core/adapter";
import type { Root } from "hast";
import { createTreeRenderer, type Embed, type HostFile, jsxElement } from "../host/hast.ts";
import { perLabels } from "../host/labels.ts";
import { resolveOptions } from "../host/options.ts";
import { importsOf } from "../host/package-files.ts";
import { createReport } from "../host/report.ts";
import { reportUnused } from "../host/unused-settings.ts";
import { Freshness } from "./freshness.ts";
import type { AstroIntegration, MarkdownPlugin, SetupContext } from "./host.ts";
import { labelsOfLocale, localeOfFile } from "./locales.ts";
import { assertStillThere, takeOverFences, usesSatteri } from "./processor.ts";
import { satteriPlugin, type Transform } from "./satteri.ts";
import { has, settingsOf, unusedSettingsOf } from "./settings.ts";
import { starlightLabels } from "./starlight-labels.ts";
import { codeOptionsPlugin, missedMdxPlugin } from "./vite-plugins.ts";

/** Options of the Astro integration. */
export type AstroOptions = AdapterOptions;

type Log = (message: string) => void;

function embedFor(isMdx: boolean, inStarlight: boolean): Embed {
  return (blocks, inline) => {
    // The class turns off Starlight's styles for prose.
    const html = inStarlight && !inline ? `<div class="not-content">${blocks}</div>` : blocks;
    return isMdx ? jsxElement("Fragment", { "set:html": html }, inline) : { type: "raw", value: html };
  };
}

function rehypePlugin(transform: Transform): () => (tree: Root, file: HostFile) => void {
  return function rehypeFenceline() {
    return (tree, file) => transform(tree, file, Boolean(file.path?.endsWith(".mdx")));
  };
}

/** An Astro integration, for sites with or without Starlight: `integrations: [fenceline(options)]`. */
export default function astroFenceline(options?: AstroOptions): AstroIntegration {
  const freshness = new Freshness();
  let failure: unknown;
  let plugin: MarkdownPlugin;

  async function setUp(context: SetupContext, resolved: AdapterOptions, log: Log): Promise<void> {
    const { config, updateConfig, injectScript } = context;
    const rendererFor = perLabels(resolved, (labelled) => createTreeRenderer(labelled, log));
    const inStarlight = has(config, "@astrojs/starlight");
    const found = await starlightLabels(config);
    const labels = found ?? {};
    const unused = unusedSettingsOf(config, resolved);
    if (!found) unused.push(["Starlight's translations of the copy button", 'set "copyLabel"']);
    reportUnused(unused, createReport(resolved, log));

    const seen = new Set<string>();
    const transform: Transform = (tree, file, isMdx) => {
      const path = file.path?.replaceAll("\\", "/") ?? "";
      seen.add(path);
      try {
        const render = rendererFor(labelsOfLocale(labels, localeOfFile(path)));
        freshness.noteIncluded(file.path ?? "", render(tree, file, embedFor(isMdx, inStarlight)));
      } catch (error) {
        failure ??= error;
        throw error;
      }
    };

    const cacheKey = freshness.cacheKey(resolved, labels);
    plugin = usesSatteri(config)
      ? { ...satteriPlugin(transform, resolved.inline ?? false), ...cacheKey }
      : [rehypePlugin(transform), cacheKey];
    takeOverFences(config, plugin);
    updateConfig({
      markdown: { syntaxHighlight: false },
      vite: { plugins: [codeOptionsPlugin({ options: resolved, labels, log }), missedMdxPlugin(seen, log)] },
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
      "astro:config:done": ({ config }) => assertStillThere(config, plugin),
      "astro:server:setup": (context) => freshness.watch(context),
      "astro:build:start"() {
        // Astro only logs an error in a collection's .md file, and would publish that page empty.
        if (failure) throw failure;
      },
    },
  };
}
