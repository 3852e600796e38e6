import { unpack } from "../packing/unpack.ts";

/** Stands before and after each packed stretch. */
export const EDGE = "\u0001";

/** Gives one of Vue's static nodes its HTML back. In `*.lean.js` it has none. */
export function unpackStatic<Node extends { children: string }>(node: Node): Node {
  node.children = node.children
    .split(EDGE)
    .map((part, index) => (index % 2 ? unpack(part) : part))
    .join("");
  return node;
}
