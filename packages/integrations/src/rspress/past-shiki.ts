// Rspress runs Shiki before any rehype plugin, and has no switch for it. Shiki takes each `<pre><code>`, so a fence
// has another element inside until Shiki has run.
import { type AdapterOptions, createAdapter } from "@fenceline/core/adapter";
import type { Root } from "hast";
import { type MarkdownNode, nodesOf } from "../host/mdast.ts";
import { walkCode } from "../rehype/walk.ts";

const STAND_IN = "fenceline-code";

/** A remark plugin. Skipped languages stay Shiki's. */
export function hideFences(options: AdapterOptions): () => (tree: MarkdownNode) => void {
  const { skips } = createAdapter(options);
  return () => (tree) => {
    for (const node of nodesOf(tree)) {
      if (node.type !== "code" || skips(node.lang ?? "")) continue;
      // A file that Rspress has included still has its last line end, which would give an empty line.
      if (/(?:^| )file=/.test(node.meta ?? "")) node.value = node.value?.replace(/\r?\n$/, "");
      const { hProperties } = (node.data ?? {}) as { hProperties?: object };
      // In `.md` files rehype-raw drops `data.meta`, and keeps a property.
      node.data = { ...node.data, hName: STAND_IN, hProperties: { ...hProperties, metastring: node.meta } };
    }
  };
}

/** A rehype plugin. */
export const showFences = () => (tree: Root) =>
  walkCode(tree, {
    replace(node) {
      const [first] = node.children;
      if (first?.type === "element" && first.tagName === STAND_IN) first.tagName = "code";
      return node;
    },
    leave() {},
  });
