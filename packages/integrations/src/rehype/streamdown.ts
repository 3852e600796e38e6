// Streamdown's `pre` becomes a `<div>`, and its `code` shows only a child that is one string. A tree of tokens would
// be an empty block there, so each block goes past both components as HTML.
import type { ElementContent } from "hast";
import type { Embedder } from "./embed.ts";
import type { Processor } from "./processor.ts";

type Attacher = readonly unknown[];

/** Its schema for rehype-sanitize allows a protocol of its own. */
const isItsSanitizer = ([, schema]: Attacher): boolean =>
  Boolean((schema as { protocols?: { href?: string[] } } | undefined)?.protocols?.href?.includes("streamdown"));

/** It is published minified, so its plugin that keeps a fence's options has no name to go by. */
const isItsMetaPlugin = ([plugin]: Attacher): boolean =>
  typeof plugin === "function" && plugin.name.length <= 3 && /hProperties=.*metastring:/.test(String(plugin));

export function isStreamdown({ attachers = [], compiler }: Processor): boolean {
  return !compiler && attachers.some((each) => isItsSanitizer(each) || isItsMetaPlugin(each));
}

/** Whether Streamdown's sanitizer runs after a plugin, and would take its HTML out. */
export function isSanitizedAfter({ attachers = [] }: Processor, plugin: unknown): boolean {
  const index = attachers.findIndex(([each]) => each === plugin);
  return index >= 0 && attachers.slice(index).some(isItsSanitizer);
}

export const SANITIZED_AFTER =
  "Streamdown's sanitizer runs after fenceline/rehype and would empty each block, so blocks are left to Streamdown. " +
  "Put fenceline/rehype last in `rehypePlugins`, or use `Pre` from fenceline/react.";

/** hast-util-to-jsx-runtime hands any property to React as it is. */
export const streamdownEmbedder: Embedder = () => (html) =>
  ({
    type: "element",
    tagName: "div",
    properties: { className: ["fl-blocks"], dangerouslySetInnerHTML: { __html: html } },
    children: [],
  }) as unknown as ElementContent;
