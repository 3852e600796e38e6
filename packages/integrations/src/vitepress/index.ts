import { type AdapterOptions, assertOption, OBJECT } from "@fenceline/core/adapter";
import { GROUP_ICONS_PLUGIN, keepOneTitle } from "./group-icons.ts";
import { type Host, type Markdown, useFenceline } from "./markdown.ts";
import { packingPlugin } from "./packing.ts";
import { prepareBlocks, rolePlugin } from "./template.ts";
import { themePlugin } from "./theme-plugin.ts";

/** Options of the VitePress integration. */
export type VitePressOptions = AdapterOptions;

type Hook = (md: Markdown) => unknown;

/** The part of VitePress's config that we change. */
interface SiteConfig {
  extends?: SiteConfig | Promise<SiteConfig> | (() => SiteConfig | Promise<SiteConfig>);
  markdown?: { config?: Hook };
  vite?: { plugins?: unknown[] };
  vue?: { template?: { compilerOptions?: { nodeTransforms?: unknown[] } } };
}

/** Adds Fenceline to a VitePress config: `export default withFenceline(defineConfig({ … }), options)`. */
export default function withFenceline<Config extends object>(
  config: Config = {} as Config,
  options?: VitePressOptions,
): Config {
  assertOption("config", config, {
    ...OBJECT,
    accepts: (value) => OBJECT.accepts(value) && !(value instanceof Promise),
  });
  const host: Host = { log: (message) => console.warn(message), hasIcons: false };
  const site = withHook(config, (md) => useFenceline(md, options, host));
  const plugin = themePlugin(({ logger, plugins = [] }) => {
    host.log = (message) => logger.warn(message);
    host.hasIcons = plugins.some(({ name }) => name === GROUP_ICONS_PLUGIN);
  });
  const { vite, vue } = site;
  const { nodeTransforms = [], ...compilerOptions } = vue?.template?.compilerOptions ?? {};
  const template = {
    ...vue?.template,
    compilerOptions: { ...compilerOptions, nodeTransforms: [...nodeTransforms, prepareBlocks] },
  };
  return {
    ...site,
    vite: { ...vite, plugins: [...(vite?.plugins ?? []), plugin, rolePlugin, packingPlugin] },
    vue: { ...vue, template },
  } as Config;
}

/** Runs our hook before the site's, whose plugins may wrap our rule. A hook replaces that of the config it extends. */
function withHook(site: SiteConfig, hook: Hook): SiteConfig {
  const { extends: base, markdown } = site;
  if (base && !markdown?.config)
    return { ...site, extends: async () => withHook(await (typeof base === "function" ? base() : base), hook) };
  const config: Hook = (md) => {
    hook(md);
    const own = markdown?.config?.(md);
    return own instanceof Promise ? own.then(() => keepOneTitle(md)) : keepOneTitle(md);
  };
  return { ...site, markdown: { ...markdown, config } };
}
