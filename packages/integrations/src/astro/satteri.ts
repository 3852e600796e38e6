// Sätteri keeps its tree in Rust, and shows a plugin read-only views of the nodes that it asks for.
import { fileURLToPath } from "node:url";
import type { Element, Parents, Root, RootContent } from "hast";
import type { HostFile } from "../host/hast.ts";

/** The part of a visitor's context that we use. */
interface Context {
  source: string;
  fileURL?: URL;
  sourceFormat?: string;
  parent?(node: RootContent): Parents;
  indexOf(node: RootContent): number;
  removeNode(node: RootContent): void;
}

/** Renders the code in a tree, in place. */
export type Transform = (tree: Root, file: HostFile, isMdx: boolean) => void;

/** For each child of a parent that holds code: its replacement, or `null` if an earlier one stands for it too. */
type Plan = Map<number, RootContent | null>;

const TOO_OLD =
  "Fenceline needs Sätteri 0.9 or later. Update @astrojs/markdown-satteri, or use the unified() processor.";

const isNamed = (node: RootContent | Parents, tagNames: string[]): boolean =>
  node.type === "element" && tagNames.includes(node.tagName);

function copyOf(node: RootContent): RootContent {
  if (node.type !== "element") return { type: node.type, value: "value" in node ? node.value : "" } as RootContent;
  const { type, tagName, properties, data, position, children } = node;
  return { type, tagName, properties: { ...properties }, data, position, children: children.map(copyOf) } as Element;
}

/** A hast plugin for Sätteri. The code among one parent's children is rendered together, so that a group is whole. */
export function satteriPlugin(transform: Transform, inline: boolean): object {
  const tagNames = inline ? ["pre", "code"] : ["pre"];
  const plans = new WeakMap<Parents, Plan>();

  function planFor(parent: Parents, { source, fileURL, sourceFormat }: Context): Plan {
    // Other elements only keep blocks apart here. The code within them has its own visit.
    const copies = parent.children.map((node) =>
      node.type === "text" || isNamed(node, tagNames) ? copyOf(node) : ({ type: "comment", value: "" } as const),
    );
    const tree: Root = { type: "root", children: [...copies] };
    const path = fileURL && fileURLToPath(fileURL);
    transform(tree, { path, value: source }, sourceFormat ? sourceFormat === "mdx" : Boolean(path?.endsWith(".mdx")));

    const kept = new Set(copies);
    const plan: Plan = new Map();
    let next = 0;
    for (const [index, copy] of copies.entries()) {
      const result = tree.children[next];
      if (result === copy) next++;
      else if (copy.type === "element") {
        // A run of blocks is one node, and each piece of inline code is its own.
        const isFirst = result && !kept.has(result) && (copy.tagName === "code" || !continuesRun(copies, index, plan));
        plan.set(index, isFirst ? tree.children[next++] : null);
      }
    }
    return plan;
  }

  function visit(node: Element, context: Context): RootContent | undefined {
    if (!context.parent) throw new Error(TOO_OLD);
    const parent = context.parent(node);
    if (isNamed(parent, ["pre", "code"])) return undefined;
    if (!plans.has(parent)) plans.set(parent, planFor(parent, context));
    const replacement = plans.get(parent)?.get(context.indexOf(node));
    if (replacement === null) context.removeNode(node);
    return replacement ?? undefined;
  }

  return { name: "fenceline", options: { position: true }, element: { filter: tagNames, visit } };
}

/** Whether only white space stands between a block and a rendered one before it. */
function continuesRun(nodes: RootContent[], index: number, plan: Plan): boolean {
  const before = nodes.findLastIndex((node, at) => at < index && (node.type !== "text" || node.value.trim()));
  return plan.has(before) && isNamed(nodes[before], ["pre"]);
}
