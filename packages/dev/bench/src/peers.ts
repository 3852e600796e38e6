import { createRequire } from "node:module";
import { highlightToHtml } from "@tanstack/highlight";
import { ExpressiveCode } from "expressive-code";
import { toHtml } from "expressive-code/hast";
import hljs from "highlight.js";
import { renderCodeBlock } from "prism-code-editor/ssr";
import "prism-code-editor/prism/languages";
import Prism from "prismjs";
import { createHighlighter } from "shiki";
import { type LanguageName, highlight as sugarHigh } from "sugar-high";
import { MIXED_LANGUAGES, type Sample } from "./workloads.ts";

export type Render = (sample: Sample) => string | Promise<string>;

const SUGAR_NAMES: Record<string, LanguageName> = { bash: "shell", jsx: "javascript", tsx: "typescript" };

/** For the peers that know neither Astro nor Vue. */
export const orMarkup = (language: string): string => (language === "astro" || language === "vue" ? "html" : language);
/** For @tanstack/highlight, which would leave them plain: the nearest that it has. */
const TANSTACK_NAMES: Record<string, string> = { astro: "svelte", rust: "ts" };

export const prismCodeEditor = ({ language, code }: Sample): string =>
  renderCodeBlock({ language, value: code, lineNumbers: true });

/** Each with its languages loaded, and with one theme where it needs any. */
export async function loadPeers(): Promise<Record<string, Render>> {
  createRequire(import.meta.url)("prismjs/components/")(MIXED_LANGUAGES.filter((name) => orMarkup(name) !== "html"));
  const shiki = await createHighlighter({ langs: MIXED_LANGUAGES, themes: ["github-dark"] });
  const expressive = new ExpressiveCode();
  return {
    "prism-code-editor": prismCodeEditor,
    "@tanstack/highlight": ({ language, code }) =>
      highlightToHtml(code, { lang: TANSTACK_NAMES[language] ?? language }),
    "Prism.highlight": ({ language, code }) =>
      Prism.highlight(code, Prism.languages[orMarkup(language)], orMarkup(language)),
    "highlight.js": ({ language, code }) =>
      hljs.highlight(code, { language: orMarkup(language), ignoreIllegals: true }).value,
    "sugar-high": ({ language, code }) => sugarHigh(code, { lang: SUGAR_NAMES[language] ?? orMarkup(language) }),
    Shiki: ({ language, code }) => shiki.codeToHtml(code, { lang: language, theme: "github-dark" }),
    "Expressive Code": async (sample) => toHtml((await expressive.render(sample)).renderedGroupAst),
  };
}
