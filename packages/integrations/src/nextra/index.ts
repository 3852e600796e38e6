import { resolve } from "node:path";
import type { AdapterOptions } from "@fenceline/core/adapter";
import { resolveOptions } from "../host/options.ts";
import { distFile, packageVersion } from "../host/package-files.ts";
import rehypeFenceline from "../rehype/index.ts";
import type { Wrapped } from "./wrap-loader.ts";

/** Options of the Nextra helper. */
export type NextraOptions = AdapterOptions;

/** The part of Next.js's config that we use. */
interface NextConfig {
  turbopack?: { rules?: unknown };
  webpack?(config: BundlerConfig, context: unknown): BundlerConfig;
}

interface BundlerConfig {
  module: { rules: unknown };
}

const NEXTRA_LOADER = /[\\/]nextra[\\/]loader\.cjs$/;

/**
 * For Nextra 4: `withFenceline(withNextra(nextConfig), options)`. Turbopack takes only JSON, so for `plugins` give
 * the path of a module that has the options as its default export.
 */
export default function withFenceline<Config extends object>(config: Config, options?: NextraOptions | string): Config {
  const { turbopack, webpack } = (config ?? {}) as NextConfig;
  if (!webpack || !("env" in config && "NEXTRA_LOCALES" in Object(config.env)))
    throw new TypeError("fenceline/nextra takes what Nextra returns: `withFenceline(withNextra(nextConfig))`.");
  if (typeof options !== "string") {
    rehypeFenceline(resolveOptions({}, options));
    assertJson(options);
  }
  const own = typeof options === "string" ? resolve(options) : JSON.parse(JSON.stringify(options ?? {}));

  // Nextra cannot take a plugin under Turbopack, so a loader of ours hands it one.
  let wrapped = 0;
  const wrap = (rules: unknown): unknown => {
    if (Array.isArray(rules)) return rules.map(wrap);
    if (!rules || Object.getPrototypeOf(rules) !== Object.prototype) return rules;
    const { loader, options: theirs } = rules as { loader?: unknown; options?: Wrapped["theirs"] };
    if (typeof loader === "string" && NEXTRA_LOADER.test(loader) && theirs?.mdxOptions) {
      wrapped++;
      // The version is there for the bundler's cache.
      const settings: Wrapped = { loader, theirs, own, version: packageVersion() };
      return { loader: distFile("hosts/nextra/mdx-loader.cjs"), options: settings };
    }
    const lists = Object.entries(rules).filter(([key]) => ["use", "oneOf", "loaders"].includes(key));
    return lists.length > 0
      ? { ...rules, ...Object.fromEntries(lists.map(([key, list]) => [key, wrap(list)])) }
      : rules;
  };
  const wrapAll = (rules: unknown[]): unknown[] => {
    wrapped = 0;
    const result = rules.map(wrap);
    if (wrapped === 0) throw new Error("fenceline/nextra did not find Nextra's loader. It is made for Nextra 4.");
    return result;
  };

  const globs = Object.keys(turbopack?.rules ?? {});
  const rules = turbopack && wrapAll(Object.values(turbopack.rules ?? {}));
  return {
    ...config,
    ...(rules && {
      turbopack: { ...turbopack, rules: Object.fromEntries(globs.map((glob, at) => [glob, rules[at]])) },
    }),
    webpack(given: BundlerConfig, context: unknown) {
      const result = webpack(given, context);
      result.module.rules = wrapAll(result.module.rules as unknown[]);
      return result;
    },
  };
}

function assertJson(options: unknown): void {
  JSON.stringify(options, (key, value) => {
    if (typeof value !== "function" && !(value instanceof RegExp)) return value;
    throw new TypeError(
      `Next.js passes only JSON to a loader, and "${key}" is none. Export the options from a module, and give its ` +
        'path: `withFenceline(config, "./fenceline.config.js")`.',
    );
  });
}
