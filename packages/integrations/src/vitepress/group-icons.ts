// vitepress-plugin-group-icons puts a title bar of its own around a fence, and makes CSS for each `data-title`.
import type MarkdownIt from "markdown-it";

export const GROUP_ICONS_PLUGIN = "vitepress-plugin-group-icons";

const TITLES = /(<(?:figcaption|div) class="fl-title"|<button type="button" role="tab"[^>]*)>([^<]*)/g;
/** `[name ~logos:vue~]` chooses an icon. */
const NAMED_ICON = /\s~(~?)[^~]+~\1/;

/** Has the plugin give our titles and tabs their icons. */
export function withIcons(html: string): string {
  return html.replace(
    TITLES,
    (_, start, title: string) =>
      `${start} data-title="${title.replaceAll('"', "&quot;")}">${title.replace(NAMED_ICON, "")}`,
  );
}

const ITS_BAR =
  /^<div class="vp-code-block-title">\s*<div class="vp-code-block-title-bar">.*?<\/div>\s*(.*)<\/div>\s*$/s;

/** To be used after the plugin: takes its bar off a block that has ours. */
export function keepOneTitle({ renderer: { rules } }: InstanceType<typeof MarkdownIt>): void {
  const inner = rules.fence;
  if (!inner) return;
  rules.fence = (...rest) => {
    const html = inner(...rest);
    const block = ITS_BAR.exec(html)?.[1];
    return block?.includes(' class="fl-title"') ? `${block.trimEnd()}\n` : html;
  };
}
