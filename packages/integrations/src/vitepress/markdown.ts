import { type AdapterOptions, createAdapter } from "@fenceline/core/adapter";
import type MarkdownIt from "markdown-it";
import type { RendererRule, StateCore, Token } from "markdown-it";
import { HostDocument } from "../host/document.ts";
import { perLabels } from "../host/labels.ts";
import { resolveOptions } from "../host/options.ts";
import { createReport, type Report } from "../host/report.ts";
import { reportUnused } from "../host/unused-settings.ts";
import { GROUP_CLOSE, GROUP_OPEN } from "./code-groups.ts";
import { withIcons } from "./group-icons.ts";
import { Page } from "./page.ts";
import { labelsOf, type Settings, unusedSettingsOf } from "./settings.ts";
import { loadSnippet } from "./snippets.ts";
import { isTextTransformer } from "./transformers.ts";
import { withVPre } from "./vue.ts";

export type Markdown = InstanceType<typeof MarkdownIt>;

/** What is learnt of the site once Vite has its config. */
export interface Host {
  log(message: string): void;
  /** Whether it has vitepress-plugin-group-icons. */
  hasIcons: boolean;
  /** VitePress may set markdown-it up several times, and a warning is still to be given once. */
  report?: Report;
}

/** What VitePress puts in markdown-it's `env`. It watches the files in `includes`. */
interface Environment {
  path?: string;
  realPath?: string;
  includes?: string[];
  localeIndex?: string;
}

type Arguments = Parameters<RendererRule>;

/** Replaces VitePress's rules for code, which wrap Shiki's output in markup of their own. */
export function useFenceline(md: Markdown, options: AdapterOptions | undefined, host: Host): void {
  const settings = md.options as Settings;
  const { lineNumbers, defaultHighlightLang: language, languageAlias: aliases, codeTransformers = [] } = settings;
  const resolved = resolveOptions({ preset: "vitepress", lineNumbers, language, aliases }, options);
  const adapterFor = perLabels(resolved, createAdapter);
  host.report ??= createReport(resolved, (message) => host.log(`[fenceline] ${message}`));
  const { report } = host;
  reportUnused(unusedSettingsOf(settings, resolved), report);
  const transformers = codeTransformers.filter(isTextTransformer);
  const adapter = adapterFor();
  const pages = new WeakMap<Token, Page>();

  keepInfoStrings(md);
  md.core.ruler.push("fenceline_page", ({ tokens, src, env }: StateCore) => {
    const { path, realPath = path, includes, localeIndex } = (env ?? {}) as Environment;
    const source = { path: realPath, text: src, includes: includes?.slice() };
    const watch = (file: string) => includes?.push(file);
    const document = new HostDocument(adapterFor(labelsOf(settings, localeIndex)), report, source, watch);
    const page = new Page(md, tokens, document, transformers);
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
      const html = page && render(page, stock, ...rest);
      if (html === undefined) return stock(...rest);
      return host.hasIcons ? withIcons(html) : html;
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
