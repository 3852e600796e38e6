// For hosts that take rehype plugins. Blocks go on as strings of HTML: as trees, MDX would compile every token to a
// call, and hand `pre` and `code` to the theme's components.
import type { AdapterOptions } from "@fenceline/core/adapter";
import type { Nodes, Parents, Root, RootContent } from "hast";
import { toHtml } from "hast-util-to-html";
import rehypeFenceline from "../rehype/index.ts";
import { locate } from "./locate.ts";
import { createReport, withPlace } from "./report.ts";

type RehypeFile = Parameters<ReturnType<typeof rehypeFenceline>>[1];
type Message = Parameters<RehypeFile["message"]>[1];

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
    const text = String(value);
    const placeOf = ({ place }: Message): string => locate({ path, text }, place && [place.start.line, place.end.line]);
    const data: { dependencies?: string[] } = {};
    const before = new Set(nodesUnder(tree));
    // Hosts drop a file's messages, so the plugin gets a file that reports them.
    transform(tree, {
      path,
      value: text,
      data,
      message: (message, about) => report(placeOf(about), { code: about.ruleId ?? "", message }),
      fail(message, about) {
        throw new Error(withPlace(placeOf(about), message), { cause: about.cause });
      },
    });
    // An escaped piece of inline code is new too, and stays the host's.
    embedRuns(tree, embed, (node) => !before.has(node) && !(node.type === "element" && node.tagName === "code"));
    return data.dependencies ?? [];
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
