// Astro runs Markdown through unified or Sätteri. Since 6.4 each keeps its plugins in `markdown.processor`.
import type { AstroConfig, MarkdownPlugin } from "./host.ts";
import { has } from "./settings.ts";

const LISTS: Record<string, string> = { unified: "rehypePlugins", satteri: "hastPlugins" };

export const usesSatteri = ({ markdown }: AstroConfig): boolean => markdown.processor?.name === "satteri";

/** The list of hast plugins that Astro will run. */
function pluginsOf({ markdown: { processor, rehypePlugins } }: AstroConfig): MarkdownPlugin[] {
  if (!processor) return rehypePlugins;
  const plugins = (processor.options as Record<string, unknown> | undefined)?.[LISTS[processor.name]];
  if (Array.isArray(plugins)) return plugins;
  throw new Error(
    `Fenceline cannot run in the Markdown processor "${processor.name}". Set "markdown.processor" to satteri() or unified(), or remove fenceline() and run "fenceline --site" on the built site.`,
  );
}

/** It adds its plugin by name, or within a function that has none. */
function isExpressiveCode(entry: MarkdownPlugin): boolean {
  const [plugin] = [entry].flat();
  if (typeof plugin !== "function") return false;
  return /^(?:rehype|satteri)ExpressiveCode|^\(\) => [\w.(, ]*(?:rehype|satteri)ExpressiveCode/.test(
    plugin.name || String(plugin),
  );
}

/** Adds our plugin, and takes the fences from Expressive Code. The rest of that stays, so its `<Code>` works. */
export function takeOverFences(config: AstroConfig, plugin: MarkdownPlugin): void {
  const plugins = pluginsOf(config);
  const others = plugins.filter((other) => !isExpressiveCode(other));
  if (has(config, "astro-expressive-code") && others.length === plugins.length)
    throw new Error(
      'Fenceline cannot take the fences over from this version of Expressive Code. Turn that off: give Starlight "expressiveCode: false", or remove expressiveCode() from "integrations".',
    );
  // A processor holds on to its list. The older setting may be an array that Astro shares as its default.
  if (config.markdown.processor) plugins.splice(0, plugins.length, ...others, plugin);
  else config.markdown.rehypePlugins = [...others, plugin];
}

/** Astro's highlighter is off by now, so a site must not be built without our plugin. */
export function assertStillThere(config: AstroConfig, plugin: MarkdownPlugin): void {
  const plugins = pluginsOf(config);
  if (plugins.includes(plugin) && !plugins.some(isExpressiveCode)) return;
  throw new Error(
    'Another integration has changed the Markdown processor after Fenceline was added to it. Put fenceline() last in "integrations".',
  );
}
