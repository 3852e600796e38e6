import type { Renderer } from "@fenceline/core";
import { defaultRenderer } from "@fenceline/core/default-renderer";
import type { Emitter, LanguageFn } from "highlight.js";
import { assertPeer } from "../peer.ts";
import { emitTokens } from "./emit.ts";

/**
 * A Prism grammar as a language of highlight.js: `hljs.registerLanguage("js", toHighlightJs("js"))`.
 * Pass a renderer from `createRenderer` for a grammar of your own.
 */
export function toHighlightJs(language: string, renderer: Renderer = defaultRenderer): LanguageFn {
  if (typeof language !== "string" || !language.trim())
    throw new TypeError(
      `toHighlightJs needs the name of a language, such as "js", but got ${JSON.stringify(language)}.`,
    );
  if (typeof renderer?.withDefaults !== "function")
    throw new TypeError("The second argument of toHighlightJs must be a renderer from createRenderer.");
  // A fence within Markdown may name any language, and that is no mistake of the caller's.
  const quiet = renderer.withDefaults({ strict: false, onWarning() {} });

  const definition = {
    name: language,
    // Detection goes by the relevance of highlight.js's own rules, and there are none here.
    disableAutodetect: true,
    __emitTokens(code: string, emitter: Emitter): void {
      emitTokens(renderer.tokenize(code, language), language.trim().toLowerCase(), emitter, quiet.tokenize);
    },
  };
  return (hljs) => {
    assertPeer("fenceline/highlightjs", "highlight.js", "11.9", hljs?.versionString ?? "");
    return { ...definition, contains: [] };
  };
}
