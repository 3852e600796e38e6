// `<<< ./file.js`. VitePress parses it to an empty fence, which its rule fills just before rendering it.
import type { RendererRule, Token } from "markdown-it";

type Rest = Parameters<RendererRule> extends [unknown, unknown, ...infer Others] ? Others : never;

/** The file that a fence shows. VitePress 1 keeps it in `src`, and 2 in `meta`. */
export function snippetPath(token: Token): string | undefined {
  return (token as { src?: string[] }).src?.[0] ?? (token.meta as { src?: string } | null)?.src;
}

/**
 * Lets VitePress's rule fill a snippet, so that regions, errors and watching stay its own. False if it chose to
 * show nothing.
 */
export function loadSnippet(token: Token, stock: RendererRule, ...[options, env, self]: Rest): boolean {
  if (!snippetPath(token)) return true;
  // On a copy, because the rule also rewrites the info string.
  const copy: Token = Object.assign(Object.create(Object.getPrototypeOf(token)), token);
  const html = stock([copy], 0, { ...options, highlight: () => "" }, env, self);
  token.content = copy.content;
  return html !== "";
}
