import type { Grammar, PrismApi, Token, TokenStream } from "@fenceline/tokenizer";

/** How one component language departs from HTML. */
export interface Dialect {
  id: string;
  /** The language of expressions. */
  script: string;
  /** How to read an element within an expression, where the language has JSX. */
  readElement?(reader: Reader): TokenStream;
  /** Where `{…}` in a tag is an expression: on its own or as a value, or within quotes as well. */
  braces?: "bare" | "quoted";
  /** What opens an expression in text, and how to read one from there. */
  opener: string;
  readExpression(reader: Reader): TokenStream;
  /** Matches the attributes whose quoted value is code. */
  codeAttributes?: RegExp;
  /** Within an element that has this attribute, braces are text. */
  literalAttribute?: string;
  /** The language of an element's content, if that is not markup. */
  contentLanguage?(name: string, attributes: Map<string, string>): string | undefined;
}

/**
 * A place in a text. It only moves forward, and whatever is left unclosed runs to the end, so
 * reading takes linear time on any input and every character lands in exactly one token.
 */
export class Reader {
  readonly prism: PrismApi;
  readonly text: string;
  readonly dialect: Dialect;
  position = 0;
  /** How many elements within expressions are being read. */
  depth = 0;

  constructor(prism: PrismApi, text: string, dialect: Dialect) {
    this.prism = prism;
    this.text = text;
    this.dialect = dialect;
  }

  get done(): boolean {
    return this.position >= this.text.length;
  }

  at(prefix: string): boolean {
    return this.text.startsWith(prefix, this.position);
  }

  /** What a `^` pattern matches in the next few characters. */
  peek(pattern: RegExp): string | undefined {
    return pattern.exec(this.text.slice(this.position, this.position + 32))?.[0];
  }

  /** Where a string or a `g` pattern is next found, or else the end of the text. */
  find(target: string | RegExp, from = this.position): number {
    if (typeof target !== "string") target.lastIndex = from;
    const index = typeof target === "string" ? this.text.indexOf(target, from) : target.exec(this.text)?.index;
    return index === undefined || index < 0 ? this.text.length : index;
  }

  takeTo(end: number): string {
    const taken = this.text.slice(this.position, end);
    this.position += taken.length;
    return taken;
  }

  take(length: number): string {
    return this.takeTo(this.position + length);
  }

  takeSpace(): string {
    return this.takeTo(this.find(/\S/g));
  }

  /** A punctuation token, if that text comes next. */
  takePunctuation(text: string, alias?: string): TokenStream {
    return this.at(text) ? this.token("punctuation", this.take(text.length), alias) : [];
  }

  /** A list of one token, or of none where it would be empty. */
  token(type: string, content: string | TokenStream, alias?: string | string[]): TokenStream {
    const tidy = typeof content === "string" ? content : joinTexts(content);
    if (tidy.length === 0) return [];
    const token = new this.prism.Token(type, tidy, alias);
    token.length = typeof tidy === "string" ? tidy.length : tidy.reduce((sum, part) => sum + part.length, 0);
    return [token];
  }

  /** Runs one of the realm's grammars. The text stays plain if there is none of that name. */
  tokenize(text: string, language: string): TokenStream {
    const grammar: Grammar | undefined = this.prism.languages[language];
    return text && typeof grammar === "object" ? this.prism.tokenize(text, grammar) : [text];
  }

  /** Tokenizes embedded code, with the dialect's own variant of the grammar where it has one. */
  tokenizeCode(text: string, language = this.dialect.script): TokenStream {
    const variant = `${this.dialect.id}-${language}`;
    return this.tokenize(text, variant in this.prism.languages ? variant : language);
  }
}

/** As in Prism's streams, no text is empty and no two are neighbours. */
export function joinTexts(stream: TokenStream): TokenStream {
  const joined: (string | Token)[] = [];
  for (const part of stream) {
    if (typeof part === "string" && typeof joined.at(-1) === "string") joined[joined.length - 1] += part;
    else if (part !== "") joined.push(part);
  }
  return joined;
}
