import { type Guard, type Span, type TokenStream, tokensToSpans, typesOf } from "@fenceline/tokenizer";
import { shiftSpans } from "../block/spans.ts";
import { suggest } from "../suggest.ts";
import type { Warn } from "../warnings.ts";
import { isPlain, type Registered, type Registry } from "./registry.ts";

/** The form of a language's name that is looked up, and that follows `language-` in a class. */
export function normalizeLanguage(name: string | undefined): string {
  return name?.trim().toLowerCase().replace(/\s+/g, "-") || "text";
}

/** The language that a token says its content is in, if it does. */
export function languageOfSpan({ kind }: Span): string | undefined {
  return typesOf(kind)
    .find((type) => type.startsWith("language-"))
    ?.slice("language-".length);
}

/** Tokenizes all the texts of one block, within one bound on work. */
export class Highlighter {
  readonly guard: Guard;
  private readonly registry: Registry;
  private readonly warn: Warn;

  constructor(registry: Registry, guard: Guard, warn: Warn) {
    this.registry = registry;
    this.guard = guard;
    this.warn = warn;
  }

  /** The id behind an alias; any other name as it is. */
  idOf(name: string): string {
    return this.registry.find(name)?.id ?? name;
  }

  knows(name: string): boolean {
    return isPlain(name) || Boolean(this.registry.find(name));
  }

  /** Spans for display: as `tokenize`, and fences within Markdown are coloured too. */
  scan(text: string, name: string, depth = 0): Span[] {
    const language = this.lookUp(name);
    if (!language) return [];
    const spans = this.registry.realmOf(language).scan(text, language.id, this.guard);
    if (text.includes("```") || text.includes("~~~")) this.colourFences(text, spans, depth);
    return spans;
  }

  tokenize(text: string, name: string): TokenStream {
    const language = this.lookUp(name);
    const tokens = language && this.registry.realmOf(language).tokenize(text, language.id, this.guard);
    return tokens && tokensToSpans(tokens).text === text ? tokens : [text];
  }

  private lookUp(name: string): Registered | undefined {
    const language = this.registry.find(name);
    if (!language && !isPlain(name)) {
      const advice = suggest(name, this.registry.names());
      this.warn(
        "unknown-language",
        `Unknown language "${name.slice(0, 80)}"; the code is shown as plain text.${advice}`,
      );
    }
    return language;
  }

  /** Prism does this while it writes HTML, so its tokens hold a fence's code as one text. */
  private colourFences(text: string, spans: Span[], depth: number): void {
    if (depth > this.guard.maxDepth) throw this.guard.tooDeep();
    for (const span of spans) {
      if (span.children) this.colourFences(text, span.children, depth);
      else if (span.kind.type === "code-block") {
        const inner = languageOfSpan(span);
        if (!inner || !this.registry.find(inner)) continue;
        span.children = shiftSpans(this.scan(text.slice(span.start, span.end), inner, depth + 1), span.start);
      }
    }
  }
}
