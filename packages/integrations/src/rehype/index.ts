import type { Warning } from "@fenceline/core";
import { type Adapter, type AdapterOptions, assertOption, createAdapter, tabOf } from "@fenceline/core/adapter";
import type { Element, ElementContent, Parents, Root } from "hast";
import { classesOf, codeIn, infoOf, keepIdentity, textOf } from "./code-element.ts";
import { gatherGroups, noteTab } from "./groups.ts";

/** Options of the rehype plugin. */
export interface RehypeOptions extends AdapterOptions {
  /**
   * `"raw"` inserts each block as one string, which is much faster. It needs `allowDangerousHtml`
   * in rehype-stringify, and does not work in MDX. Default `"tree"`.
   */
  output?: "tree" | "raw";
}

/** The part of a vfile that we use. */
interface File {
  message(reason: string, options: MessageOptions): unknown;
  fail(reason: string, options: MessageOptions): never;
}

interface MessageOptions {
  place: Element["position"];
  ruleId?: string;
  source: string;
  cause?: Error;
}

/** Renders every `<pre><code>`. Warnings become messages on the file. */
export default function rehypeFenceline(options?: RehypeOptions | null): (tree: Root, file: File) => void {
  const { output = "tree", ...rest } = options ?? {};
  assertOption("output", output, {
    expected: '"tree" or "raw"',
    accepts: (value) => value === "tree" || value === "raw",
  });
  const adapter = createAdapter(rest);

  return (tree, file) => {
    const render = (node: Element, convert: Convert): ElementContent => {
      const where = { place: node.position, source: "fenceline" };
      const onWarning = (warning: Warning): void => {
        file.message(warning.message, { ...where, ruleId: warning.code });
        adapter.renderer.defaults.onWarning?.(warning);
      };
      try {
        const rendered = convert(node, adapter, output === "raw", onWarning);
        return rendered ? Object.assign(rendered, { position: node.position }) : node;
      } catch (error) {
        const cause = error as Error & { code?: string };
        return file.fail(cause.message, { ...where, ruleId: cause.code, cause });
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

type Convert = (
  node: Element,
  adapter: Adapter,
  raw: boolean,
  onWarning: (warning: Warning) => void,
) => ElementContent | undefined;

const rawNode = (value: string): ElementContent => ({ type: "raw", value }) as unknown as ElementContent;

const convertBlock: Convert = (pre, { readBlock, renderer }, raw, onWarning) => {
  const code = codeIn(pre);
  if (!code || classesOf(pre).includes("fenceline")) return undefined;
  const options = readBlock(infoOf(pre, code), textOf(code), onWarning);
  if (!options) return undefined;
  keepIdentity(options, pre, code);
  const node = raw ? rawNode(renderer.renderCodeBlock(options)) : renderer.renderCodeBlockTree(options);
  return noteTab(node, tabOf(options, renderer.defaults));
};

const convertInline: Convert = (code, { readInline, renderer }, raw, onWarning) => {
  const text = textOf(code);
  const read = code.data && "fencelineRead" in code.data ? text : readInline(text);
  if (read === text || classesOf(code).includes("fl-inline")) return undefined;
  // The note keeps a second run of the plugin from taking the suffix that the author escaped.
  if (typeof read === "string")
    return {
      ...code,
      data: { ...code.data, fencelineRead: true } as Element["data"],
      children: [{ type: "text", value: read }],
    };
  const options = { ...read, class: classesOf(code).join(" "), onWarning };
  return raw ? rawNode(renderer.renderInlineCode(options)) : renderer.renderInlineCodeTree(options);
};
