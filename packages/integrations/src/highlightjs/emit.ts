import type { Token, TokenStream } from "@fenceline/core";
import type { Emitter } from "highlight.js";
import { scopeOf, selectorParts } from "./scopes.ts";

/** Tokenizes the code of a fence within Markdown, which Prism leaves as one text. */
export type TokenizeFence = (code: string, language: string) => TokenStream;

/** Feeds tokens to highlight.js, nested as its own grammars nest them. */
export function emitTokens(tokens: TokenStream, language: string, emitter: Emitter, inFence: TokenizeFence): void {
  function within(scope: string, emitContent: () => void): void {
    if (scope) emitter.startScope(scope);
    emitContent();
    if (scope) emitter.endScope();
  }

  function emitStream(stream: string | TokenStream, language: string): void {
    for (const token of [stream].flat()) {
      if (typeof token === "string") emitter.addText(token);
      else emitToken(token, language);
    }
  }

  function emitToken(token: Token, language: string): void {
    const { type, content } = token;
    const types = [type].concat(token.alias ?? []);
    const embedded = types.find((name) => name.startsWith("language-"))?.slice("language-".length);

    // The pieces of a regex would lose the one colour that themes give it.
    if (type === "regex") within("regexp", () => emitter.addText(textOf(content)));
    else if (type === "selector" && typeof content === "string" && !token.alias) {
      for (const [text, scope] of selectorParts(content)) within(scope, () => emitter.addText(text));
    } else if (type === "attr-value" && typeof content !== "string" && textOf(content.slice(0, 1)) === "=") {
      emitter.addText("=");
      within("string", () => emitStream(content.slice(1), language));
    } else if (type === "tag" && typeof content !== "string" && content.some(isTag)) {
      // Prism calls both the whole tag and its name `tag`.
      within("tag", () => emitStream(content, language));
    } else if (type === "tag" && typeof content !== "string") emitTagName(content, language);
    else if (embedded) {
      const inner = type === "code-block" && typeof content === "string" ? inFence(content, embedded) : content;
      within(`language:${embedded}`, () => emitStream(inner, embedded));
    } else within(scopeOf(types, language), () => emitStream(content, language));
  }

  /** The bracket before a name is not part of it. */
  function emitTagName(content: TokenStream, language: string): void {
    for (const part of content) {
      const isBracket = typeof part !== "string" && part.type === "punctuation";
      within(isBracket ? "" : "name", () => emitStream([part], language));
    }
  }

  emitStream(tokens, language);
}

function isTag(token: string | Token): boolean {
  return typeof token !== "string" && token.type === "tag";
}

function textOf(content: string | TokenStream): string {
  return [content]
    .flat()
    .map((token) => (typeof token === "string" ? token : textOf(token.content)))
    .join("");
}
