// What carries over from Docusaurus's own settings, and what does not.
import { existsSync, readFileSync } from "node:fs";
import type { AdapterOptions } from "@fenceline/core/adapter";
import type { Labels } from "../host/labels.ts";
import type { HostSettings } from "../host/options.ts";
import { THEME_REMEDY, type UnusedSetting } from "../host/unused-settings.ts";

interface PrismTheme {
  plain?: { color?: string; backgroundColor?: string };
}

/** The part of `themeConfig.prism` that we use. */
export interface PrismSettings extends Pick<AdapterOptions, "magicComments"> {
  defaultLanguage?: string;
  theme?: PrismTheme;
  darkTheme?: PrismTheme;
}

export function settingsOf({ magicComments, defaultLanguage }: PrismSettings, own: AdapterOptions): HostSettings {
  const isDocusaurus = (own.preset ?? "docusaurus") === "docusaurus";
  return {
    preset: "docusaurus",
    language: defaultLanguage,
    magicComments: isDocusaurus ? magicComments : undefined,
    // Its own blocks have both.
    buttons: ["copy", "wrap"],
  };
}

/** Docusaurus fills in Palenight for a site that names no theme. */
const isDefault = ({ plain }: PrismTheme): boolean => plain?.color === "#bfc7d5" && plain.backgroundColor === "#292d3e";

export function unusedSettingsOf({ theme, darkTheme }: PrismSettings): UnusedSetting[] {
  const names = [theme && !isDefault(theme) && "theme", darkTheme && "darkTheme"].filter(Boolean);
  return names.length > 0 ? [[`themeConfig.prism.${names.join(" and ")}`, THEME_REMEDY]] : [];
}

/** `file` is where Docusaurus writes the theme's translations and the site's, for the locale that it is building. */
export function labelsIn(file: string | undefined): Labels {
  const texts: Record<string, string> = file && existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  return {
    copy: texts["theme.CodeBlock.copyButtonAriaLabel"],
    copied: texts["theme.CodeBlock.copied"],
    wrap: texts["theme.CodeBlock.wordWrapToggle"],
  };
}
