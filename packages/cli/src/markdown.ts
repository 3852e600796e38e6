import fenceline, { type MarkdownItOptions } from "@fenceline/integrations/markdown-it";
import GithubSlugger from "github-slugger";
import MarkdownIt, { type Token } from "markdown-it";
import { showFrontMatter } from "./front-matter.ts";

export interface MarkdownSettings {
  /** The file's name, for warnings. */
  name: string;
  allowHtml: boolean;
  warn(message: string): void;
}

/** A document's HTML, and the title that it gives itself. */
export function renderMarkdown(
  text: string,
  options: MarkdownItOptions,
  { name, allowHtml, warn }: MarkdownSettings,
): { html: string; title: string | undefined } {
  const { markdown, title } = showFrontMatter(text);
  const htmlLine = allowHtml ? undefined : firstLineWithHtml(markdown);
  if (htmlLine) warn(`${name}:${htmlLine}: HTML is shown as text. Pass --allow-html to keep it as HTML.`);

  const md = new MarkdownIt({ html: allowHtml, linkify: true }).use(fenceline, options);
  // Otherwise `setup.py` and `README.md` would become links to those countries' domains.
  md.linkify.set({ fuzzyLink: false });
  const env = { path: name };
  const tokens = md.parse(markdown, env);
  const firstHeading = linkHeadings(tokens);
  alignCellsByClass(tokens);
  return { html: md.renderer.render(tokens, md.options, env), title: title ?? firstHeading };
}

function firstLineWithHtml(markdown: string): number | undefined {
  if (!markdown.includes("<")) return undefined;
  let line = 0;
  for (const { type, map, children } of new MarkdownIt({ html: true }).parse(markdown, {})) {
    line = map?.[0] ?? line;
    if (type === "html_block") return line + 1;
    for (const child of children ?? []) {
      if (child.type === "html_inline") return line + 1;
      if (child.type.endsWith("break")) line++;
    }
  }
  return undefined;
}

/** Gives headings GitHub's ids, so that a README's links to its own sections work. Returns the first `h1`. */
function linkHeadings(tokens: Token[]): string | undefined {
  const slugger = new GithubSlugger();
  let first: string | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token.type !== "heading_open") continue;
    const words = tokens[index + 1].children?.filter(({ type }) => type === "text" || type === "code_inline") ?? [];
    const text = words.map(({ content }) => content).join("");
    const id = slugger.slug(text);
    if (id) token.attrSet("id", id);
    if (token.tag === "h1") first ||= text.trim() || undefined;
  }
  return first;
}

/** markdown-it aligns with `style` attributes, which a strict content policy refuses. */
function alignCellsByClass(tokens: Token[]): void {
  for (const token of tokens) {
    const side = /^text-align:(\w+)$/.exec(String(token.attrGet("style")))?.[1];
    if (side) token.attrs = [["class", `fl-align-${side}`]];
  }
}
