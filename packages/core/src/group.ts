// With `controls`, neighbouring blocks of one group stand in one element, after their tab bar. The blocks
// themselves are written as ever: the stylesheet and the client go by their order.
import type { ElementContent, Element as HastElement } from "hast";
import { type Element, element } from "./block/element.ts";
import { titleOf } from "./features/frame.ts";
import type { BlockDefaults } from "./options/types.ts";
import { HastWriter } from "./write/hast-writer.ts";
import { HtmlWriter } from "./write/html-writer.ts";
import { type Writer, writeElement } from "./write/walk.ts";

/** A block's place in a tab bar. */
export interface Tab {
  group: string;
  title: string;
}

/** The tab that the server writes for a block, if any. */
export function tabOf(options: BlockDefaults, defaults: BlockDefaults): Tab | undefined {
  const group = options.group ?? defaults.group;
  if (!group || !(options.controls ?? defaults.controls) || (options.unstyled ?? defaults.unstyled)) return undefined;
  const { title = defaults.title, language = defaults.language } = options;
  return { group, title: titleOf({ group, title, language }) as string };
}

function tabBar(tabs: readonly Tab[]): Element {
  const buttons = tabs.map(({ title }, index) => {
    const first = index === 0;
    const state = { "aria-selected": String(first), tabindex: first ? "0" : "-1" };
    return element("button", { type: "button", role: "tab", ...state }, title);
  });
  // The spaces keep the titles apart for search indexers.
  const spaced = buttons.flatMap((button) => [button, " "]);
  return element("div", { class: "fl-tabs", role: "tablist", "aria-label": tabs[0].group }, ...spaced);
}

/** Opens a group's `<div>`, and writes its tab bar. */
export function writeGroupStart(tabs: readonly Tab[], writer: Writer): void {
  writer.open("div", { class: "fl-group" });
  writeElement(tabBar(tabs), writer);
}

function openGroup<Output>(tabs: readonly Tab[], writer: Writer<Output>): Output {
  writeGroupStart(tabs, writer);
  return writer.finish();
}

const GROUP_END = "</div>";

/** The HTML of a group, from that of its blocks. */
export function groupHtml(tabs: readonly Tab[], blocks: readonly string[]): string {
  return openGroup(tabs, new HtmlWriter()) + blocks.join("\n") + GROUP_END;
}

/** A group as hast. `blocks` has one element for each tab, and may have white space between them. */
export function groupTree(tabs: readonly Tab[], blocks: readonly ElementContent[]): HastElement {
  const group = openGroup(tabs, new HastWriter());
  group.children.push(...blocks);
  return group;
}

/**
 * For hosts that write one block at a time: a block's HTML, with the start of its group if it is the first,
 * and the end if it is the last. `tabAt` gives the tab of the block so many places on, 0 being this one.
 */
export function withGroupEdges(html: string, tabAt: (offset: number) => Tab | undefined): string {
  const own = tabAt(0);
  if (!own) return html;
  const memberAt = (offset: number): Tab | undefined => {
    const tab = tabAt(offset);
    return tab?.group === own.group ? tab : undefined;
  };
  if (memberAt(-1)) return memberAt(1) ? html : html + GROUP_END;
  const tabs = [own];
  for (let next = memberAt(1); next; next = memberAt(tabs.length)) tabs.push(next);
  return tabs.length > 1 ? openGroup(tabs, new HtmlWriter()) + html : html;
}
