import type { Warning } from "@fenceline/core";
import { type AdapterOptions, assertOption, createAdapter } from "@fenceline/core/adapter";
import type { Element, ElementContent, Parents, Root } from "hast";
import { type Convert, convertBlock, convertInline } from "./convert.ts";
import { gatherGroups } from "./groups.ts";
import { infoRecoverer } from "./lost-meta.ts";
import { about, type File, noteDependency } from "./messages.ts";

/** Options of the rehype plugin. */
export interface RehypeOptions extends AdapterOptions {
  /**
   * `"raw"` inserts each block as one string, which is much faster. It needs `allowDangerousHtml`
   * in rehype-stringify, and does not work in MDX. Default `"tree"`.
   */
  output?: "tree" | "raw";
}

/** Renders every `<pre><code>`. Warnings become messages on the file. */
export default function rehypeFenceline(options?: RehypeOptions | null): (tree: Root, file: File) => void {
  const { output = "tree", ...rest } = options ?? {};
  assertOption("output", output, {
    expected: '"tree" or "raw"',
    accepts: (value) => value === "tree" || value === "raw",
  });
  const adapter = createAdapter(rest);
  const raw = output === "raw";

  return (tree, file) => {
    const onDependency = (path: string): void => {
      noteDependency(file, path);
      adapter.renderer.defaults.onDependency?.(path);
    };
    const recoverInfo = infoRecoverer(tree, file.value);
    const render = (node: Element, convert: Convert): ElementContent => {
      const onWarning = (warning: Warning): void => {
        file.message(warning.message, ...about(node, warning.code));
        adapter.renderer.defaults.onWarning?.(warning);
      };
      try {
        const rendered = convert(node, adapter, { raw, path: file.path, onWarning, onDependency, recoverInfo });
        return rendered ? Object.assign(rendered, { position: node.position }) : node;
      } catch (error) {
        const cause = error as Error & { code?: string };
        return file.fail(cause.message, ...about(node, cause.code, cause));
      }
    };

    const parents: Parents[] = [tree];
    // By index on a stack, so that messages come in the order of the document at any depth.
    const positions = [0];
    while (parents.length > 0) {
      const { children } = parents[parents.length - 1];
      const index = positions[positions.length - 1]++;
      const node = children[index];
      if (!node) {
        gatherGroups(parents.pop() as Parents);
        positions.pop();
      } else if (node.type === "element" && node.tagName === "pre") children[index] = render(node, convertBlock);
      else if (node.type === "element" && node.tagName === "code") {
        if (adapter.inline) children[index] = render(node, convertInline);
      } else if ("children" in node) {
        parents.push(node);
        positions.push(0);
      }
    }
  };
}
