// Hosts that make components of a tree take no raw node. An embedder makes the node that they do take.
import type { ElementContent, Parents, Root } from "hast";
import { htmlOf } from "./raw-node.ts";

/** Makes the node that stands for the HTML of a block or a group. `finish` is called after the last. */
export type Embed = ((html: string) => ElementContent) & { finish?(): void };

/** Begins a document. */
export type Embedder = (tree: Root) => Embed;

export function embedChildren({ children }: Parents, embed: Embed): void {
  for (let index = 0; index < children.length; index++) {
    const html = htmlOf(children[index]);
    if (html) children[index] = Object.assign(embed(html), { position: children[index].position });
  }
}
