import type { Component, Grammar, GrammarPattern } from "@fenceline/tokenizer";

/** Markdown with `{% tags %}`. */
export const define: Component["define"] = (prism) => {
  const inside: Grammar = {
    tag: { pattern: /(^\{%\s*\/?)[A-Za-z][\w-]*(?![\w=(-])/, lookbehind: true, greedy: true },
    string: { pattern: /"(?:\\.|[^"\\])*"/, greedy: true },
    variable: /[$@][A-Za-z_][\w-]*/,
    selector: { pattern: /(\s)[#.][A-Za-z][\w-]*/, lookbehind: true },
    function: /\b[A-Za-z][\w-]*(?=\()/,
    "attr-name": /\b[A-Za-z][\w-]*(?=\s*[=:])/,
    boolean: /\b(?:false|true)\b/,
    keyword: /\bnull\b/,
    number: /-?\b\d+(?:\.\d+)?\b/,
    punctuation: /\{%|%\}|[{}[\](),.:=/]/,
  };
  const { "front-matter-block": frontMatter, code, ...rest } = prism.languages.markdown;
  // A tag's content is often indented, and Markdoc has no indented code.
  const fence = (code as GrammarPattern[]).at(-1) as GrammarPattern;
  prism.languages.markdoc = {
    "front-matter-block": frontMatter,
    code: fence,
    "markdoc-comment": { pattern: /\{%\s*comment\s*%\}[\s\S]*?\{%\s*\/comment\s*%\}/, alias: "comment" },
    "markdoc-tag": { pattern: /\{%(?:"(?:\\.|[^"\\])*"|[^"%]|%(?!\}))*%\}/, inside },
    ...rest,
  };
  // Markdown's hook gives each fence its language, but only in a text that is called Markdown.
  prism.hooks.add("after-tokenize", (env) => {
    if (env.language === "markdoc") prism.hooks.run("after-tokenize", { ...env, language: "markdown" });
  });
};
