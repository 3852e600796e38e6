import { createKind, createSpan, type Kind, type Span } from "./span.ts";

/** Tokens and the plain text between them, in order. */
export type TokenStream = (string | Token)[];

/** A token with the same fields as Prism's. */
export class Token {
  declare type: string;
  declare content: string | TokenStream;
  declare alias: string | string[] | undefined;
  /** Length of the text that the token was made from. */
  declare length: number;

  constructor(type: string, content: string | TokenStream, alias?: string | string[], text = "") {
    this.type = type;
    this.content = content;
    this.alias = alias;
    this.length = text.length;
  }
}

export function spansToTokens(text: string, spans: Span[], from = 0, to = text.length): TokenStream {
  const tokens: TokenStream = [];
  let position = from;
  for (const { kind, start, end, children } of spans) {
    if (position < start) tokens.push(text.slice(position, start));
    const matched = text.slice(start, end);
    const content = children ? spansToTokens(text, children, start, end) : matched;
    // Callers may push to an alias list, and that must not reach the grammar.
    const alias = Array.isArray(kind.alias) ? [...kind.alias] : kind.alias;
    tokens.push(new Token(kind.type, content, alias, matched));
    position = end;
  }
  if (position < to || tokens.length === 0) tokens.push(text.slice(position, to));
  return tokens;
}

/** The reverse of `spansToTokens`. Lengths are measured anew, as hooks do not keep them right. */
export function tokensToSpans(tokens: TokenStream): { text: string; spans: Span[] } {
  let text = "";
  const convert = (stream: TokenStream): Span[] => {
    const spans: Span[] = [];
    for (const token of stream) {
      if (typeof token === "string") {
        text += token;
        continue;
      }
      const start = text.length;
      const { content } = token;
      let children: Span[] | undefined;
      if (typeof content === "string") text += content;
      else children = convert(Array.isArray(content) ? content : [content]);
      spans.push(createSpan(kindFor(token.type, token.alias), start, text.length, children));
    }
    return spans;
  };
  const spans = convert(tokens);
  return { text, spans };
}

const sharedKinds = new Map<string, Kind>();
// Aliases can come from the text (the name on a Markdown fence), so the table is bounded.
const MAX_SHARED_KINDS = 1000;

/** One kind for each list of types, so that what consumers derive from it is derived once. */
export function kindFor(type: string, alias?: string | string[]): Kind {
  const key = alias ? `${type}\n${Array.isArray(alias) ? alias.join("\n") : alias}` : type;
  let kind = sharedKinds.get(key);
  if (!kind) {
    if (sharedKinds.size === MAX_SHARED_KINDS) sharedKinds.clear();
    kind = createKind(type, Array.isArray(alias) ? [...alias] : alias || undefined);
    sharedKinds.set(key, kind);
  }
  return kind;
}
