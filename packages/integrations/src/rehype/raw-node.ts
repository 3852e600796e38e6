import type { ElementContent, RootContent } from "hast";

const ours = new WeakMap<RootContent, string>();

/** A node that stands for HTML of ours. */
export function rawNode(value: string): ElementContent {
  const node = { type: "raw", value } as unknown as ElementContent;
  ours.set(node, value);
  return node;
}

/** The HTML of such a node. Other raw nodes hold the author's HTML, which is the host's to allow or refuse. */
export const htmlOf = (node: RootContent): string | undefined => ours.get(node);
