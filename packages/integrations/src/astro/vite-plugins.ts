import { readFileSync } from "node:fs";
import { relative } from "node:path";
import type { Site } from "./code.ts";
import { plainOptions } from "./freshness.ts";

const OPTIONS_MODULE = "virtual:fenceline/options";

/**
 * Hands the integration's options to `<Code>`. Pages are built in this process, and get them as they are. A server
 * that renders on demand is another process, and gets those that are plain data.
 */
export function codeOptionsPlugin(site: Site): object {
  Object.assign(globalThis, { [Symbol.for(OPTIONS_MODULE)]: site });
  const plain = JSON.stringify({ options: plainOptions(site.options), labels: site.labels });
  const source = `export default globalThis[Symbol.for("${OPTIONS_MODULE}")] ?? ${plain};`;
  return {
    name: "fenceline:options",
    resolveId: (id: string) => (id === OPTIONS_MODULE ? `\0${id}` : undefined),
    load: (id: string) => (id === `\0${OPTIONS_MODULE}` ? source : undefined),
  };
}

const FENCE = /^\s*(?:```|~~~)/m;
/** In compiled MDX: a `code` element that names a language, and holds only a string. */
const BARE_BLOCK =
  /\bclass(?:Name)?"?: ?"language-[^"]*",\s*(?:[\w"-]+: ?"[^\n]*",\s*)*"?children"?: ?["'`]|<code class=\\?"language-[^>]*>[^<]*<\/code>/;
const OUR_BLOCK = /["' ]fenceline language-/;

/** What is given to `mdx()` replaces what `markdown` has, our plugin too, and no integration can see that. */
export function missedMdxPlugin(seen: Set<string>, log: (message: string) => void): object {
  let hasWarned = false;
  return {
    name: "fenceline:missed-mdx",
    transform(code: string, id: string): void {
      if (!id.endsWith(".mdx") || id.startsWith("\0") || seen.has(id)) return;
      if (OUR_BLOCK.test(code) || !FENCE.test(readFileSync(id, "utf8"))) return;
      const message = `${relative("", id)}: Fenceline did not get its fences, because mdx() has a "processor", "rehypePlugins" or "extendMarkdownConfig" of its own. Move those settings to "markdown" in Astro's config.`;
      if (BARE_BLOCK.test(code)) throw new Error(message);
      // Another highlighter has taken them, so the page is right.
      if (!hasWarned && /astro-code|expressive-code|shiki|\btoken\b|hljs/.test(code)) {
        hasWarned = true;
        log(message);
      }
    },
  };
}
