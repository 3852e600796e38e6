import { kindFor } from "./kind.ts";
import type { TokenStore } from "./store.ts";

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

/** The stored tokens from `first` on, as Prism's objects. */
export function readTokens(text: string, store: TokenStore, first = 0): TokenStream {
  const read = (firstChild: number, last: number, from: number, to: number): TokenStream => {
    const tokens: TokenStream = [];
    let position = from;
    for (let token = firstChild; token < last; token = store.next(token)) {
      const { type, alias } = store.kind(token);
      const start = store.start(token);
      const end = store.end(token);
      if (position < start) tokens.push(text.slice(position, start));
      const matched = text.slice(start, end);
      const content = store.isLeaf(token) ? matched : read(token + 1, store.next(token), start, end);
      // Callers may push to an alias list, and that must not reach the grammar.
      tokens.push(new Token(type, content, Array.isArray(alias) ? [...alias] : alias, matched));
      position = end;
    }
    if (position < to || tokens.length === 0) tokens.push(text.slice(position, to));
    return tokens;
  };
  return read(first, store.length, 0, text.length);
}

/** The reverse of `readTokens`. Returns the tokens' text. Lengths are measured anew, as hooks do not keep them right. */
export function storeTokens(tokens: TokenStream, store: TokenStore, offset = 0): string {
  let text = "";
  const convert = (stream: TokenStream): void => {
    for (const token of stream) {
      if (typeof token === "string") {
        text += token;
        continue;
      }
      const kind = kindFor(token.type, token.alias);
      const start = offset + text.length;
      const { content } = token;
      if (typeof content === "string") {
        text += content;
        store.add(kind, start, offset + text.length);
      } else {
        const opened = store.open(kind, start);
        convert(Array.isArray(content) ? content : [content]);
        store.close(opened, offset + text.length);
      }
    }
  };
  convert(tokens);
  return text;
}
