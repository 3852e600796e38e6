// For hosts that give plugins a Markdown tree, and take HTML as nodes of it.
import { withGroupEdges } from "@fenceline/core/adapter";
import type { Fence, HostDocument } from "./document.ts";
import type { Span } from "./locate.ts";

interface Point {
  line: number;
  offset?: number;
}

/** The part of an mdast node that we use. */
export interface MarkdownNode {
  type: string;
  value?: string;
  lang?: string | null;
  meta?: string | null;
  data?: object;
  position?: { start: Point; end: Point };
  children?: MarkdownNode[];
}

export const spanOf = ({ position }: Pick<MarkdownNode, "position">): Span | undefined =>
  position && [position.start.line, position.end.line];

export function* nodesOf(node: MarkdownNode): Generator<MarkdownNode> {
  yield node;
  for (const child of node.children ?? []) yield* nodesOf(child);
}

export function replaceWithHtml(node: MarkdownNode, html: string): void {
  // Left there, `data` would be applied to the node that the HTML becomes.
  Object.assign(node, { type: "html", value: html, data: undefined });
}

function fenceOf(node: MarkdownNode): Fence | undefined {
  if (node.type !== "code") return undefined;
  return { info: [node.lang, node.meta].filter(Boolean).join(" "), code: `${node.value}\n`, span: spanOf(node) };
}

/** Makes one `html` node of each run of code blocks, so that a group is whole, and returns those nodes. */
export function renderBlocks(tree: MarkdownNode, document: HostDocument): MarkdownNode[] {
  const runs: MarkdownNode[] = [];
  const visit = (parent: MarkdownNode): void => {
    const fences = parent.children?.map(fenceOf) ?? [];
    const tabs = fences.map((fence) => fence && document.tab(fence));
    let run: MarkdownNode | undefined;
    parent.children &&= parent.children.filter((node, index) => {
      const fence = fences[index];
      const block = fence && document.block(fence);
      if (block === undefined) {
        run = undefined;
        if (node.children) visit(node);
        return true;
      }
      const html = withGroupEdges(block, (offset) => tabs[index + offset]);
      if (run) {
        run.value += `\n${html}`;
        return false;
      }
      run = node;
      replaceWithHtml(run, html);
      runs.push(run);
      return true;
    });
  };
  visit(tree);
  return runs;
}
