import type { Element, ElementContent, Parents, Root } from "hast";

export interface Visitor {
  /** Gives the node to stand in place of a `<pre>`, or of a `<code>` outside one. */
  replace(node: Element): ElementContent;
  /** Called when all of a parent's children have been seen. */
  leave(parent: Parents): void;
}

/** By index on a stack, so that messages come in the order of the document at any depth. */
export function walkCode(tree: Root, { replace, leave }: Visitor): void {
  const parents: Parents[] = [tree];
  const positions = [0];
  while (parents.length > 0) {
    const { children } = parents[parents.length - 1];
    const index = positions[positions.length - 1]++;
    const node = children[index];
    if (!node) {
      leave(parents.pop() as Parents);
      positions.pop();
    } else if (node.type === "element" && (node.tagName === "pre" || node.tagName === "code"))
      children[index] = replace(node);
    else if ("children" in node) {
      parents.push(node);
      positions.push(0);
    }
  }
}
