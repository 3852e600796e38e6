// What carries over from Astro's own settings, and what does not.
import type { AdapterOptions } from "@fenceline/core/adapter";
import type { HostSettings } from "../host/options.ts";
import { GRAMMAR_REMEDY, THEME_REMEDY, type UnusedSetting, unusedTransformers } from "../host/unused-settings.ts";
import type { AstroConfig } from "./host.ts";

export const has = ({ integrations }: AstroConfig, name: string): boolean =>
  integrations.some((one) => one.name === name);

export function settingsOf(config: AstroConfig): HostSettings {
  const { syntaxHighlight, shikiConfig } = config.markdown;
  return {
    preset: has(config, "@astrojs/starlight") || has(config, "astro-expressive-code") ? "expressive-code" : undefined,
    skip: typeof syntaxHighlight === "object" ? syntaxHighlight.excludeLangs : ["math"],
    aliases: shikiConfig?.langAlias,
    wordWrap: shikiConfig?.wrap || undefined,
  };
}

export function unusedSettingsOf(config: AstroConfig, options: AdapterOptions): UnusedSetting[] {
  // Astro fills in its default theme.
  const { theme = "github-dark", themes = {}, langs = [], transformers = [] } = config.markdown.shikiConfig ?? {};
  const unused = unusedTransformers("markdown.shikiConfig.transformers", transformers, options);
  if (Object.keys(themes).length > 0) unused.push(["markdown.shikiConfig.themes", THEME_REMEDY]);
  else if (theme !== "github-dark") unused.push(["markdown.shikiConfig.theme", THEME_REMEDY]);
  if (langs.length > 0 && !options.renderer) unused.push(["markdown.shikiConfig.langs", GRAMMAR_REMEDY]);
  return unused;
}
