import { groupHtml, groupTree, type Tab } from "@fenceline/core/adapter";
import type { ElementContent, Parents, RootContent } from "hast";
import { htmlOf, rawNode } from "./raw-node.ts";

const tabs = new WeakMap<RootContent, Tab>();

/** Remembers a rendered block's tab for `gatherGroups`. */
export function noteTab(block: ElementContent, tab: Tab | undefined): ElementContent {
  if (tab) tabs.set(block, tab);
  return block;
}

const isBlank = (node: RootContent): boolean => node.type === "text" && !node.value.trim();

/** Puts each run of children that are blocks of one group behind a tab bar. `asString` makes it one raw node. */
export function gatherGroups({ children }: Parents, asString = false): void {
  for (let first = 0; first < children.length; first++) {
    const group = tabs.get(children[first])?.group;
    if (!group) continue;
    let last = first;
    for (let next = first + 1; next < children.length; next++) {
      if (tabs.get(children[next])?.group === group) last = next;
      else if (!isBlank(children[next])) break;
    }
    if (last === first) continue;
    const blocks = children.slice(first, last + 1) as ElementContent[];
    const members = blocks.flatMap((block) => tabs.get(block) ?? []);
    // A second run of the plugin must not gather them again.
    for (const block of blocks) tabs.delete(block);
    const htmls = blocks.flatMap((block) => htmlOf(block) ?? []);
    children.splice(first, blocks.length, asString ? rawNode(groupHtml(members, htmls)) : groupTree(members, blocks));
  }
}
