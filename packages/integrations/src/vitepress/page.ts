import { basename } from "node:path";
import type { BlockDefaults, InlineOptions } from "@fenceline/core";
import { groupHtml, withGroupEdges } from "@fenceline/core/adapter";
import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";
import type { Fence, HostDocument } from "../host/document.ts";
import type { Span } from "../host/locate.ts";
import { type CodeGroup, findCodeGroups } from "./code-groups.ts";
import { snippetPath } from "./snippets.ts";
import { type Transformer, withTransformers } from "./transformers.ts";
import { isInterpolated, keepingMustaches, withoutMustaches, withVPre } from "./vue.ts";

/** Stands for blocks while the markup around them is written. markdown-it lets no NUL through. */
const HOLE = "\0";
/** VitePress adds this to the info string of the first block behind its own tabs. */
const ACTIVE = / active$/;

const spanOf = (token: Token | undefined): Span | undefined =>
  token?.map ? [token.map[0] + 1, token.map[1]] : undefined;

/** The code of one parsed page, as parts of a Vue template. */
export class Page {
  private readonly groups: Map<Token, CodeGroup>;

  constructor(
    private readonly md: InstanceType<typeof MarkdownIt>,
    private readonly tokens: Token[],
    private readonly document: HostDocument,
    private readonly transformers: readonly Transformer[],
  ) {
    this.groups = findCodeGroups(tokens, (fence) => !this.skips(fence));
    for (const group of new Set(this.groups.values())) {
      // Groups with the same tabs switch together.
      const titles = group.fences.map((fence) => {
        const adjust = () => ({ group: HOLE, controls: true });
        return document.tab({ ...this.fenceOf(fence), adjust })?.title;
      });
      group.name = titles.join(", ");
    }
  }

  skips(token: Token): boolean {
    return this.document.adapter.skips(token.info);
  }

  block(tokens: Token[], index: number): string | undefined {
    const token = tokens[index];
    const fence = this.fenceOf(token);
    const interpolated = isInterpolated(fence.info);
    const render = (source: string): string | undefined =>
      withTransformers(this.transformers, { ...fence, code: source }, (code) =>
        this.document.block({ ...fence, code }),
      );
    const html = interpolated ? keepingMustaches(fence.code, render) : render(fence.code);
    if (html === undefined) return undefined;
    const block = interpolated ? html : withVPre(html);

    const group = this.groups.get(token);
    if (group?.isOurs) return `${block}\n`;
    if (group) return `<div class="vp-block fl-panel${ACTIVE.test(token.info) ? " active" : ""}">${block}</div>\n`;
    const edges = withGroupEdges(HOLE, (offset) => {
      const other = tokens[index + offset];
      return other?.type === "fence" ? this.document.tab(this.fenceOf(other)) : undefined;
    });
    return `${withoutMustaches(edges).replace(HOLE, () => block)}\n`;
  }

  inline(token: Token, options: InlineOptions): string {
    const paragraph = this.tokens.find(({ children }) => children?.includes(token));
    return this.document.inline(options, spanOf(paragraph));
  }

  openGroup(token: Token): string | undefined {
    const group = this.groups.get(token);
    if (!group?.isOurs) return undefined;
    const tabs = group.fences.flatMap((fence) => this.document.tab(this.fenceOf(fence)) ?? []);
    // Without `controls` the client makes the tabs. The element keeps a group apart from the next.
    return tabs.length > 0 ? withoutMustaches(groupHtml(tabs, [HOLE]).split(HOLE)[0]) : "<div>";
  }

  closeGroup(token: Token): string | undefined {
    return this.groups.get(token)?.isOurs ? "</div>\n" : undefined;
  }

  private fenceOf(token: Token): Fence {
    const group = this.groups.get(token);
    const snippet = snippetPath(token);
    const adjust = ({ title }: BlockDefaults): BlockDefaults => {
      if (group?.isOurs) return { group: group.name };
      // VitePress's own tab shows the title. And it names each snippet after its file, but only for a tab.
      return group || (snippet && title === basename(snippet)) ? { title: "" } : {};
    };
    const info = this.md.utils.unescapeAll(group ? token.info.replace(ACTIVE, "") : token.info).trim();
    return { info, code: `${token.content.trimEnd()}\n`, span: spanOf(token), adjust };
  }
}
