// For hosts that take rehype plugins. Blocks go on as strings of HTML: as trees, MDX would compile every token to a
// call, and hand `pre` and `code` to the theme's components.
import type { AdapterOptions } from "@fenceline/core/adapter";
import type { Nodes, Parents, Root, RootContent } from "hast";
import { toHtml } from "hast-util-to-html";
import rehypeFenceline from "../rehype/index.ts";
import { createReport } from "./report.ts";
import { reportingFile } from "./reporting-file.ts";

/** The part of a vfile that we use. */
export interface HostFile {
  path?: string;
  value: unknown;
}

/** Makes the node that stands for a run of neighbouring blocks, or for one piece of inline code. */
export type Embed = (html: string, inline: boolean) => object;

/** Renders a document's code, and returns the files that it was read from. */
export type RenderTree = (tree: Root, file: HostFile, embed: Embed) => string[];

export function createTreeRenderer(options: AdapterOptions, log: (message: string) => void): RenderTree {
  const report = createReport(options, log);
  const transform = rehypeFenceline({ ...options, output: "raw", onWarning() {} });

  return (tree, { path, value }, embed) => {
    const file = reportingFile(path, String(value), report);
    const before = new Set(nodesUnder(tree));
    transform(tree, file);
    // An escaped piece of inline code is new too, and stays the host's.
    embedRuns(tree, embed, (node) => !before.has(node) && !(node.type === "element" && node.tagName === "code"));
    return file.data.dependencies ?? [];
  };
}

function nodesUnder(parent: Nodes): Nodes[] {
  return "children" in parent ? parent.children.flatMap((child) => [child, ...nodesUnder(child)]) : [];
}

const isBlank = (node: RootContent): boolean => node.type === "text" && !node.value.trim();

function embedRuns(parent: Parents, embed: Embed, isRendered: (node: Nodes) => boolean): void {
  const children: object[] = [];
  let run = "";
  const endRun = (): void => {
    if (run) children.push(embed(run, false));
    run = "";
  };
  for (const node of parent.children) {
    const html = isRendered(node) && toHtml(node, { allowDangerousHtml: true });
    if (html && !html.startsWith("<code")) run += html;
    else if (!(run && isBlank(node))) {
      endRun();
      children.push(html ? embed(html, true) : node);
      if (!html && "children" in node && !(node.type === "element" && node.tagName === "code"))
        embedRuns(node, embed, isRendered);
    }
  }
  endRun();
  parent.children = children as RootContent[];
}

/** A JSX element in MDX's tree. */
export function jsxElement(name: string, attributes: Record<string, string | null>, inline: boolean): object {
  return {
    type: inline ? "mdxJsxTextElement" : "mdxJsxFlowElement",
    name,
    attributes: Object.entries(attributes).map(([name, value]) => ({ type: "mdxJsxAttribute", name, value })),
    children: [],
  };
}
