// A fence stays Nuxt Content's `pre` node, which its search, its plain-text pages and code groups read. The node only
// gains our HTML, for the component to show.
import { groupHtml, type Tab } from "@fenceline/core/adapter";
import type { Fence, HostDocument } from "../host/document.ts";
import { type MarkdownNode, nodesOf, spanOf } from "../host/mdast.ts";

/** On a fence's `code`: the place of its HTML in the document's list. */
const INDEX = "dataFenceline";

const fenceOf = (node: MarkdownNode): Fence => ({
  info: [node.lang, node.meta].filter(Boolean).join(" "),
  code: `${node.value}\n`,
  span: spanOf(node),
});

/** Renders a document's code, and returns the HTML of its blocks. A group's is at its first block. */
export function renderCode(tree: MarkdownNode, document: HostDocument): string[] {
  const htmls: string[] = [];
  for (const parent of nodesOf(tree)) {
    let group: { first: number; tabs: Tab[]; blocks: string[] } | undefined;
    for (const node of parent.children ?? []) {
      if (node.type === "inlineCode") renderInline(node, document);
      const html = node.type === "code" ? document.block(fenceOf(node)) : undefined;
      const tab = html && document.tab(fenceOf(node));
      if (!tab || tab.group !== group?.tabs[0].group) group = undefined;
      if (!html) continue;
      node.data = { ...node.data, hProperties: { [INDEX]: htmls.length } };
      htmls.push(group ? "" : html);
      if (!tab) continue;
      group ??= { first: htmls.length - 1, tabs: [], blocks: [] };
      group.tabs.push(tab);
      if (group.blocks.push(html) > 1) htmls[group.first] = groupHtml(group.tabs, group.blocks);
    }
  }
  return htmls;
}

/** Nuxt Content's own `{lang="js"}`, and ours with `inline`. */
function renderInline(node: MarkdownNode, { adapter }: HostDocument): void {
  const code = node.value ?? "";
  const { lang, language = lang } = (node as { attributes?: Record<string, string> }).attributes ?? {};
  const read = language ? { code, language } : adapter.inline ? adapter.readInline(code) : code;
  if (typeof read === "string") node.value = read;
  else {
    const { properties, children } = adapter.renderer.renderInlineCodeTree(read);
    node.data = { ...node.data, hProperties: properties, hChildren: children };
  }
}

type Props = Record<string, unknown>;

/** A node's props and children, in either form that Nuxt Content stores. */
function partsOf(node: unknown): [props: Props | undefined, children: unknown[]] {
  if (Array.isArray(node)) return [node[1], node.slice(2)];
  const { props, children, value } = (node ?? {}) as { props?: Props; children?: unknown[]; value?: unknown };
  return [props, children ?? (Array.isArray(value) ? value : [])];
}

/**
 * The HTML goes in after parsing, as `innerHTML`: the parser takes that prop out of what authors write, so no
 * Markdown can hand HTML to our component.
 */
export function attachHtml(content: { body?: unknown; excerpt?: unknown; meta?: object }, htmls: string[]): void {
  const visit = (node: unknown): void => {
    const [props, children] = partsOf(node);
    const [inner] = partsOf(children[0]);
    const html = htmls[Number(inner?.[INDEX] ?? Number.NaN)];
    if (props && html !== undefined) props.innerHTML = html;
    else children.forEach(visit);
  };
  // What a collection's schema does not name is under `meta`.
  for (const { body, excerpt } of [content, { ...content.meta }] as (typeof content)[]) [body, excerpt].forEach(visit);
}
