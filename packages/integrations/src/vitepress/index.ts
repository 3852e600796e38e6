import { type AdapterOptions, assertOption, OBJECT } from "@fenceline/core/adapter";
import { type Markdown, useFenceline } from "./markdown.ts";
import { themePlugin } from "./theme-plugin.ts";

/** Options of the VitePress integration. */
export type VitePressOptions = AdapterOptions;

type Hook = (md: Markdown) => unknown;

/** The part of VitePress's config that we change. */
interface SiteConfig {
  extends?: SiteConfig | Promise<SiteConfig> | (() => SiteConfig | Promise<SiteConfig>);
  markdown?: { config?: Hook };
  vite?: { plugins?: unknown[] };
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
  let log = (message: string): void => console.warn(message);
  const site = withHook(config, (md) => useFenceline(md, options, (message) => log(`[fenceline] ${message}`)));
  const plugin = themePlugin((logger) => {
    log = (message) => logger.warn(message);
  });
  return { ...site, vite: { ...site.vite, plugins: [...(site.vite?.plugins ?? []), plugin] } } as Config;
}

/** Runs our hook before the site's, whose plugins may wrap our rule. A hook replaces that of the config it extends. */
function withHook(site: SiteConfig, hook: Hook): SiteConfig {
  const { extends: base, markdown } = site;
  if (base && !markdown?.config)
    return { ...site, extends: async () => withHook(await (typeof base === "function" ? base() : base), hook) };
  const config: Hook = (md) => {
    hook(md);
    return markdown?.config?.(md);
  };
  return { ...site, markdown: { ...markdown, config } };
}
