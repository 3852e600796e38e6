import { type AdapterOptions, createAdapter } from "@fenceline/core/adapter";
import type MarkdownIt from "markdown-it";
import type { RendererRule, StateCore, Token } from "markdown-it";
import { HostDocument } from "../host/document.ts";
import { resolveOptions } from "../host/options.ts";
import { createReport } from "../host/report.ts";
import { GROUP_CLOSE, GROUP_OPEN } from "./code-groups.ts";
import { Page } from "./page.ts";
import { loadSnippet } from "./snippets.ts";
import { withVPre } from "./vue.ts";

export type Markdown = InstanceType<typeof MarkdownIt>;

/** VitePress hands its `markdown` settings to markdown-it as options. */
interface Settings {
  lineNumbers?: boolean;
  defaultHighlightLang?: string;
  languageAlias?: Record<string, string>;
}

/** What VitePress puts in markdown-it's `env`. It watches the files in `includes`. */
interface Environment {
  path?: string;
  realPath?: string;
  includes?: string[];
}

type Arguments = Parameters<RendererRule>;

/** Replaces VitePress's rules for code, which wrap Shiki's output in markup of their own. */
export function useFenceline(md: Markdown, options: AdapterOptions | undefined, log: (message: string) => void): void {
  const { lineNumbers, defaultHighlightLang: language, languageAlias: aliases } = md.options as Settings;
  const resolved = resolveOptions({ preset: "vitepress", lineNumbers, language, aliases }, options);
  const adapter = createAdapter(resolved);
  const report = createReport(resolved, log);
  const pages = new WeakMap<Token, Page>();

  keepInfoStrings(md);
  md.core.ruler.push("fenceline_page", ({ tokens, src, env }: StateCore) => {
    const { path, realPath = path, includes } = (env ?? {}) as Environment;
    const source = { path: realPath, text: src, includes: includes?.slice() };
    const page = new Page(md, tokens, new HostDocument(adapter, report, source, (file) => includes?.push(file)));
    for (const token of tokens) for (const one of [token, ...(token.children ?? [])]) pages.set(one, page);
  });

  /** Where `render` gives nothing, or another plugin made the token, VitePress's rule is used. */
  function replaceRule(
    name: string,
    render: (page: Page, stock: RendererRule, ...rest: Arguments) => string | undefined,
  ) {
    const stock = md.renderer.rules[name];
    if (!stock) return;
    md.renderer.rules[name] = (...rest) => {
      const page = pages.get(rest[0][rest[1]]);
      return (page && render(page, stock, ...rest)) ?? stock(...rest);
    };
  }

  replaceRule("fence", (page, stock, tokens, index, ...rest) => {
    if (page.skips(tokens[index])) return undefined;
    return loadSnippet(tokens[index], stock, ...rest) ? page.block(tokens, index) : "";
  });
  replaceRule("code_block", (page, _, tokens, index) => page.block(tokens, index));
  replaceRule(GROUP_OPEN, (page, _, tokens, index) => page.openGroup(tokens[index]));
  replaceRule(GROUP_CLOSE, (page, _, tokens, index) => page.closeGroup(tokens[index]));
  if (adapter.inline)
    replaceRule("code_inline", (page, _, tokens, index) => {
      const token = tokens[index];
      const read = adapter.readInline(token.content);
      if (typeof read !== "string") return withVPre(page.inline(token, read));
      return read === token.content ? undefined : `<code>${md.utils.escapeHtml(read)}</code>`;
    });
}

/** VitePress 1 lets markdown-it-attrs take a final `{…}` off a fence, such as the `{2}` of `js{2}`. */
function keepInfoStrings(md: Markdown): void {
  const written = new WeakMap<Token, string>();
  md.core.ruler.after("block", "fenceline_note_info", ({ tokens }: StateCore) => {
    for (const token of tokens) if (token.type === "fence") written.set(token, token.info);
  });
  md.core.ruler.push("fenceline_restore_info", ({ tokens }: StateCore) => {
    for (const token of tokens)
      if (token.attrs && written.has(token)) Object.assign(token, { info: written.get(token), attrs: null });
  });
}
