import { createRequire } from "node:module";
import { ExpressiveCode } from "expressive-code";
import { toHtml } from "expressive-code/hast";
import hljs from "highlight.js";
import { renderCodeBlock } from "prism-code-editor/ssr";
import "prism-code-editor/prism/languages";
import Prism from "prismjs";
import { createHighlighter } from "shiki";
import { type LanguageName, highlight as sugarHigh } from "sugar-high";
import { LANGUAGE_NAMES, type Sample } from "./workloads.ts";

export type Render = (sample: Sample) => string | Promise<string>;

const SUGAR_NAMES: Record<string, LanguageName> = { bash: "shell", jsx: "javascript", tsx: "typescript" };

export const prismCodeEditor = ({ language, code }: Sample): string =>
  renderCodeBlock({ language, value: code, lineNumbers: true });

/** Each with its languages loaded, and with one theme where it needs any. */
export async function loadPeers(): Promise<Record<string, Render>> {
  createRequire(import.meta.url)("prismjs/components/")(LANGUAGE_NAMES.filter((name) => name !== "html"));
  const shiki = await createHighlighter({ langs: LANGUAGE_NAMES, themes: ["github-dark"] });
  const expressive = new ExpressiveCode();
  return {
    "prism-code-editor": prismCodeEditor,
    "Prism.highlight": ({ language, code }) => Prism.highlight(code, Prism.languages[language], language),
    "highlight.js": ({ language, code }) => hljs.highlight(code, { language, ignoreIllegals: true }).value,
    "sugar-high": ({ language, code }) => sugarHigh(code, { lang: SUGAR_NAMES[language] ?? language }),
    Shiki: ({ language, code }) => shiki.codeToHtml(code, { lang: language, theme: "github-dark" }),
    "Expressive Code": async (sample) => toHtml((await expressive.render(sample)).renderedGroupAst),
  };
}
