import { readFileSync } from "node:fs";
import { relative } from "node:path";
import type { AdapterOptions } from "@fenceline/core/adapter";
import { plainOptions } from "./freshness.ts";

const OPTIONS_MODULE = "virtual:fenceline/options";

/**
 * Hands the integration's options to `<Code>`. Pages are built in this process, and get them as they are. A server
 * that renders on demand is another process, and gets those that are plain data.
 */
export function codeOptionsPlugin(options: AdapterOptions, log: (message: string) => void): object {
  Object.assign(globalThis, { [Symbol.for(OPTIONS_MODULE)]: { options, log } });
  const source = `export default globalThis[Symbol.for("${OPTIONS_MODULE}")] ?? ${JSON.stringify({ options: plainOptions(options) })};`;
  return {
    name: "fenceline:options",
    resolveId: (id: string) => (id === OPTIONS_MODULE ? `\0${id}` : undefined),
    load: (id: string) => (id === `\0${OPTIONS_MODULE}` ? source : undefined),
  };
}

/** `mdx({ rehypePlugins })` replaces the plugins of `markdown`, ours among them, and no integration can see that. */
export function missedMdxPlugin(seen: Set<string>, log: (message: string) => void): object {
  let hasWarned = false;
  return {
    name: "fenceline:missed-mdx",
    transform(_code: string, id: string): void {
      if (hasWarned || !id.endsWith(".mdx") || id.startsWith("\0") || seen.has(id)) return;
      if (!/^\s*(?:```|~~~)/m.test(readFileSync(id, "utf8"))) return;
      hasWarned = true;
      log(
        `${relative("", id)}: Its fences were not rendered, because mdx() has "rehypePlugins" or "extendMarkdownConfig" of its own. Move those plugins to "markdown.rehypePlugins".`,
      );
    },
  };
}
