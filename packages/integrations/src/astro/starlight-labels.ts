// Starlight hands its translations, and the site's, to Expressive Code. So that is where they are read.
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { AstroConfig } from "./host.ts";
import type { LabelsByLocale } from "./locales.ts";
import { has } from "./settings.ts";

const STARLIGHT = "@astrojs/starlight";

interface Texts {
  get(language: string): { copyButtonTooltip: string; copyButtonCopied: string };
}

async function textsOf(config: AstroConfig): Promise<Texts | undefined> {
  try {
    // Starlight exports nothing that `require` could find.
    const folders = createRequire(config.root).resolve.paths(STARLIGHT) ?? [];
    const manifest = folders.map((folder) => join(folder, STARLIGHT, "package.json")).find(existsSync);
    if (!manifest) return undefined;
    const expressiveCode = createRequire(realpathSync(manifest)).resolve("astro-expressive-code");
    return (await import(/* @vite-ignore */ pathToFileURL(expressiveCode).href)).pluginFramesTexts;
  } catch {
    return undefined;
  }
}

/** Nothing, if the site has translations and they cannot be read. */
export async function starlightLabels(config: AstroConfig): Promise<LabelsByLocale | undefined> {
  if (!config.i18n || !has(config, STARLIGHT) || !has(config, "astro-expressive-code")) return {};
  const { locales, defaultLocale } = config.i18n;
  const texts = await textsOf(config);
  if (!texts) return locales.length > 1 ? undefined : {};

  const labels: LabelsByLocale = {};
  for (const locale of locales) {
    const names = typeof locale === "string" ? [locale] : [...locale.codes, locale.path];
    const { copyButtonTooltip: copy, copyButtonCopied: copied } = texts.get(names[0]);
    // Its English defaults say what ours do.
    const own = { ...(copy !== "Copy to clipboard" && { copy }), ...(copied !== "Copied!" && { copied }) };
    for (const name of names.includes(defaultLocale) ? [...names, ""] : names) labels[name] = own;
  }
  return labels;
}
