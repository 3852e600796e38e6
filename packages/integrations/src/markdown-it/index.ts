import type { Warning } from "@fenceline/core";
import { type AdapterOptions, createAdapter, type Tab, tabOf, withGroupEdges } from "@fenceline/core/adapter";
import { consoleWarner } from "@fenceline/core/internal";
import type MarkdownIt from "markdown-it";
import type { RendererRule, Token } from "markdown-it";
import { keepAttributes, noteTypedInfo, wholeInfoOf } from "./attributes.ts";
import { noteDependency, noteInlineLines, pathOf, placeOf } from "./place.ts";

/** Options of the markdown-it plugin. */
export type MarkdownItOptions = AdapterOptions;

/** The token so many places on. */
type TokenAt = (offset: number) => Token | undefined;

/** The HTML of a token, or nothing to leave it to the rule that was there before. */
type Convert = (
  token: Token,
  onWarning: (warning: Warning) => void,
  tokenAt: TokenAt,
  env: unknown,
) => string | undefined;

/** Renders every code block: `md.use(fenceline, options)`. Warnings and errors begin with the line. */
export default function markdownItFenceline(md: InstanceType<typeof MarkdownIt>, options?: MarkdownItOptions): void {
  if (!md?.renderer?.rules)
    throw new TypeError("Give the plugin to markdown-it without calling it: md.use(fenceline, options).");
  const { renderer, inline, readBlock, peekTab, readInline } = createAdapter(options ?? undefined);
  const toConsole = consoleWarner();
  const report = renderer.defaults.onWarning ?? (({ code, message }: Warning) => toConsole(code, message));

  function replaceRule(name: string, convert: Convert): void {
    const previous = md.renderer.rules[name];
    const rule: RendererRule = (tokens, index, settings, env, self) => {
      const token = tokens[index];
      let html: string | undefined;
      try {
        const onWarning = ({ code, message }: Warning): void =>
          report({ code, message: placeOf(token, env) + message });
        html = convert(token, onWarning, (offset) => tokens[index + offset], env);
      } catch (error) {
        if (error instanceof Error) error.message = placeOf(token, env) + error.message;
        throw error;
      }
      return html ?? previous(tokens, index, settings, env, self);
    };
    md.renderer.rules[name] = rule;
  }

  const infoOf = (token: Token): string => md.utils.unescapeAll(wholeInfoOf(token)).trim();
  const tabOfToken = (token: Token | undefined): Tab | undefined =>
    token?.type === "fence" || token?.type === "code_block" ? peekTab(infoOf(token), token.content) : undefined;

  const convertBlock: Convert = (token, onWarning, tokenAt, env) => {
    const block = readBlock(infoOf(token), token.content, onWarning, pathOf(env));
    if (!block) return undefined;
    keepAttributes(block, token);
    block.onDependency = (path) => {
      noteDependency(env, path);
      renderer.defaults.onDependency?.(path);
    };
    const tabAt = (offset: number): Tab | undefined =>
      offset ? tabOfToken(tokenAt(offset)) : tabOf(block, renderer.defaults);
    return `${withGroupEdges(renderer.renderCodeBlock(block), tabAt)}\n`;
  };

  const convertInline: Convert = (token, onWarning) => {
    const read = readInline(token.content);
    if (read === token.content) return undefined;
    if (typeof read === "string") return `<code${md.renderer.renderAttrs(token)}>${md.utils.escapeHtml(read)}</code>`;
    return renderer.renderInlineCode({ ...read, class: token.attrGet("class")?.toString(), onWarning });
  };

  md.core.ruler.after("block", "fenceline_typed_info", noteTypedInfo);
  // Not the `highlight` option: markdown-it would wrap a framed block in a second `<pre>`.
  replaceRule("fence", convertBlock);
  replaceRule("code_block", convertBlock);
  if (inline) {
    md.core.ruler.push("fenceline_inline_lines", noteInlineLines);
    replaceRule("code_inline", convertInline);
  }
}
