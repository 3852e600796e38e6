import type { Warning } from "@fenceline/core";
import { type AdapterOptions, assertOption, createAdapter } from "@fenceline/core/adapter";
import type { Element, ElementContent, Root } from "hast";
import { convertBlock, convertInline } from "./convert.ts";
import { embedChildren } from "./embed.ts";
import { gatherGroups } from "./groups.ts";
import { infoRecoverer } from "./lost-meta.ts";
import { about, type File, noteDependency, warnerOfFiles } from "./messages.ts";
import { type Output, outputFor } from "./output.ts";
import type { Processor } from "./processor.ts";
import { walkCode } from "./walk.ts";

/** Options of the rehype plugin. */
export interface RehypeOptions extends AdapterOptions {
  /**
   * `"raw"` inserts each block as one string, which is much faster, and which later plugins cannot look into.
   * rehype-stringify then needs `allowDangerousHtml`; MDX needs nothing. Default `"tree"`.
   */
  output?: "tree" | "raw";
}

/** Renders every `<pre><code>`. Warnings become messages on the file. */
export default function rehypeFenceline(
  this: unknown,
  options?: RehypeOptions | null,
): (tree: Root, file: File) => void {
  const { output: form = "tree", ...rest } = options ?? {};
  assertOption("output", form, {
    expected: '"tree" or "raw"',
    accepts: (value) => value === "tree" || value === "raw",
  });
  const adapter = createAdapter(rest);
  const { defaults } = adapter.renderer;
  const warnerOf = warnerOfFiles(defaults.onWarning);
  let output: Output | undefined;

  return (tree, file) => {
    // The processor has its later plugins and its compiler only by now.
    output ??= outputFor(this as Processor | undefined, rehypeFenceline, form === "raw");
    const { raw, embedder, refusal } = output;
    const embed = embedder?.(tree);
    const warn = warnerOf(file);
    const recoverInfo = infoRecoverer(tree, file.value);
    const onDependency = (path: string): void => {
      noteDependency(file, path);
      defaults.onDependency?.(path);
    };

    const convert = (node: Element): ElementContent | undefined => {
      const onWarning = (warning: Warning): void => warn(node, warning);
      const context = { raw, path: file.path, onWarning, onDependency, recoverInfo };
      // Inline code is small, and hosts read its text for a heading's id, so an embedder leaves it a tree.
      if (node.tagName === "code")
        return adapter.inline ? convertInline(node, adapter, { ...context, raw: raw && !embed }) : undefined;
      if (!refusal) return convertBlock(node, adapter, context);
      onWarning(refusal);
      return undefined;
    };

    walkCode(tree, {
      replace(node) {
        try {
          const rendered = convert(node);
          return rendered ? Object.assign(rendered, { position: node.position }) : node;
        } catch (error) {
          const cause = error as Error & { code?: string };
          return file.fail(cause.message, ...about(node, cause.code, cause));
        }
      },
      leave(parent) {
        gatherGroups(parent, Boolean(embed));
        if (embed) embedChildren(parent, embed);
      },
    });
    embed?.finish?.();
  };
}
