// What carries over from VitePress's `markdown` settings, which it hands to markdown-it as options.
import type { AdapterOptions } from "@fenceline/core/adapter";
import type { Labels } from "../host/labels.ts";
import { GRAMMAR_REMEDY, THEME_REMEDY, type UnusedSetting, unusedTransformers } from "../host/unused-settings.ts";
import { isTextTransformer, type Transformer } from "./transformers.ts";

interface CopyButton {
  /** VitePress 1. */
  codeCopyButtonTitle?: string;
  /** VitePress 2. */
  codeCopyButton?: { tooltipText?: string; copiedText?: string };
}

export interface Settings extends CopyButton {
  lineNumbers?: boolean;
  defaultHighlightLang?: string;
  languageAlias?: Record<string, string>;
  languages?: unknown[];
  theme?: unknown;
  codeTransformers?: Transformer[];
  locales?: Record<string, CopyButton | undefined>;
}

export function labelsOf(settings: Settings, locale: string | undefined): Labels {
  const local = settings.locales?.[locale ?? ""]?.codeCopyButton;
  const { codeCopyButton: general, codeCopyButtonTitle } = settings;
  return {
    copy: local?.tooltipText || general?.tooltipText || codeCopyButtonTitle,
    copied: local?.copiedText || general?.copiedText,
  };
}

export function unusedSettingsOf(settings: Settings, options: AdapterOptions): UnusedSetting[] {
  const { codeTransformers = [], theme, languages = [] } = settings;
  const lost = codeTransformers.filter((transformer) => !isTextTransformer(transformer));
  const unused = unusedTransformers("markdown.codeTransformers", lost, options);
  if (theme) unused.push(["markdown.theme", THEME_REMEDY]);
  // A name only has Shiki load a language early.
  if (!options.renderer && languages.some((language) => typeof language !== "string"))
    unused.push(["markdown.languages", GRAMMAR_REMEDY]);
  return unused;
}
