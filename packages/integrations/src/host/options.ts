import type { RendererConfig } from "@fenceline/core";
import { type AdapterOptions, assertOption, OBJECT } from "@fenceline/core/adapter";
import { createRenderer } from "@fenceline/core/default-renderer";

/** What an integration takes from its host's own settings. */
export interface HostSettings extends AdapterOptions, Pick<RendererConfig, "aliases" | "languages"> {}

/** The user's options over the host's settings. A `renderer` of the user's keeps its own languages and defaults. */
export function resolveOptions(settings: HostSettings, options: AdapterOptions | null | undefined): AdapterOptions {
  assertOption("options", options ?? undefined, OBJECT);
  const { aliases = {}, languages = [], ...defaults } = settings;
  const resolved: Record<string, unknown> = {};
  for (const [name, value] of Object.entries({ controls: true, ...defaults }))
    if (value !== undefined && !(name in (options?.renderer?.defaults ?? {}))) resolved[name] = value;
  for (const [name, value] of Object.entries(options ?? {})) if (value !== undefined) resolved[name] = value;
  if (languages.length > 0 || Object.keys(aliases).length > 0)
    resolved.renderer ??= createRenderer({ languages, aliases: usableAliases(aliases, languages) });
  return resolved;
}

/** An alias may name a grammar that only the host's highlighter has. Its fences then warn of an unknown language. */
function usableAliases(
  aliases: Record<string, string>,
  languages: RendererConfig["languages"],
): Record<string, string> {
  const isUsable = ([alias, target]: [string, string]): boolean => {
    try {
      return Boolean(createRenderer({ languages, aliases: { [alias]: target } }));
    } catch {
      return false;
    }
  };
  return Object.fromEntries(Object.entries(aliases).filter(isUsable));
}
