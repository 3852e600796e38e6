import type { Component, Grammar, HookEnvironment, TokenStream } from "@fenceline/tokenizer";

interface Placeholder {
  /** Offsets in the text that is tokenized as markup. */
  start: number;
  end: number;
  original: string;
}

type TemplateEnvironment = HookEnvironment & { placeholders?: Placeholder[] };

/**
 * Lets PHP and the other template languages hide their parts while the rest is read as markup.
 *
 * Stands in for Prism's component of this name and gives the same tokens. Prism's searches for each
 * placeholder's text, which takes quadratic time, recurses once for each, and leaves the placeholder
 * in the output when a token boundary cuts it. This one goes by offsets.
 */
export const define: Component["define"] = (prism, findAll) => {
  function buildPlaceholders(
    env: TemplateEnvironment,
    language: string,
    pattern: RegExp,
    accept?: (match: string) => boolean,
  ): void {
    if (env.language !== language) return;
    const placeholders: Placeholder[] = [];
    let markup = "";
    let position = 0;
    for (const [from, to] of findAll(pattern, env.code)) {
      const original = env.code.slice(from, to);
      if (accept && !accept(original)) continue;
      markup += env.code.slice(position, from);
      const start = markup.length;
      markup += `___${language.toUpperCase()}${placeholders.length}___`;
      placeholders.push({ start, end: markup.length, original });
      position = to;
    }
    env.placeholders = placeholders;
    env.code = markup + env.code.slice(position);
    env.grammar = prism.languages.markup;
  }

  function tokenizePlaceholders(env: TemplateEnvironment, language: string): void {
    const { placeholders } = env;
    if (env.language !== language || !placeholders) return;
    env.grammar = prism.languages[language];
    let next = 0;
    let offset = 0;

    const restoreText = (text: string): TokenStream => {
      const parts: TokenStream = [];
      const end = offset + text.length;
      let position = offset;
      while (position < end && next < placeholders.length && placeholders[next].start < end) {
        const { start, end: placeholderEnd, original } = placeholders[next];
        if (start > position) parts.push(env.code.slice(position, start));
        if (start >= position) {
          parts.push(
            new prism.Token(language, prism.tokenize(original, env.grammar), `language-${language}`, original),
          );
        }
        position = placeholderEnd;
        if (position <= end) next++;
      }
      if (position === offset) parts.push(text);
      else if (position < end) parts.push(env.code.slice(position, end));
      offset = end;
      return parts;
    };

    const restore = (tokens: TokenStream): TokenStream =>
      tokens.flatMap((token) => {
        if (typeof token === "string") return restoreText(token);
        const { content } = token;
        const restored = typeof content === "string" ? restoreText(content) : restore(content);
        if (restored.length !== 1 || restored[0] !== content) token.content = restored;
        return token;
      });

    env.tokens = restore(env.tokens);
  }

  // Not enumerable, so that the grammar itself stays empty.
  prism.languages["markup-templating"] = Object.defineProperties({} as Grammar, {
    buildPlaceholders: { value: buildPlaceholders },
    tokenizePlaceholders: { value: tokenizePlaceholders },
  });
};
