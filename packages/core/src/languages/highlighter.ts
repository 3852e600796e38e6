import {
  Cursor,
  type Guard,
  type Kind,
  readTokens,
  Sheet,
  storeTokens,
  TokenStore,
  type TokenStream,
  typesOf,
} from "@fenceline/tokenizer";
import { mayBeSession } from "../parts/may-be-session.ts";
import { suggest } from "../suggest.ts";
import type { Warn } from "../warnings.ts";
import { isPlain, type Registered, type Registry } from "./registry.ts";

const BYTE_ORDER_MARK = 0xfeff;
const TEXTMATE_ADVICE = '"fenceline/textmate" adds a language from an editor\'s grammar.';

/** The language that a token says its content is in, if it does. */
export function languageOfKind(kind: Kind): string | undefined {
  return typesOf(kind)
    .find((type) => type.startsWith("language-"))
    ?.slice("language-".length);
}

/** Tokenizes all the texts of one block, within one bound on work. */
export class Highlighter {
  readonly guard: Guard;
  readonly registry: Registry;
  private readonly warn: Warn;
  private fenceDepth = 0;

  constructor(registry: Registry, guard: Guard, warn: Warn) {
    this.registry = registry;
    this.guard = guard;
    this.warn = warn;
  }

  knows(name: string): boolean {
    return isPlain(name) || Boolean(this.registry.find(name));
  }

  /** Loads a text into the sheet and adds its tokens for display: its lexer's, or else its grammar's. */
  scan(sheet: Sheet, text: string, name: string): void {
    const language = this.lookUp(name);
    sheet.load(text);
    if (language) this.colour(new Cursor(sheet, this.embed), language, text.length);
  }

  /** As `scan`, for a text that no block has read: it may yet be a session. */
  scanWhole(sheet: Sheet, text: string, name: string): void {
    sheet.load(text);
    if (!this.embed(new Cursor(sheet, this.embed), name, 0, text.length)) this.lookUp(name);
  }

  tokenize(text: string, name: string): TokenStream {
    const language = this.lookUp(name);
    if (language?.lexer && language.grammars.components()?.length === 0) {
      // A TextMate grammar has no Prism grammar beside it.
      const sheet = new Sheet();
      this.scan(sheet, text, name);
      return readTokens(text, sheet.tokens, 0);
    }
    const tokens = language && this.registry.realmOf(language).tokenize(text, language.id, this.guard);
    return tokens && storeTokens(tokens, new TokenStore()) === text ? tokens : [text];
  }

  private lookUp(name: string): Registered | undefined {
    const language = this.registry.find(name);
    if (!language && !isPlain(name)) {
      const advice = suggest(name, this.registry.names());
      this.warn(
        "unknown-language",
        `Unknown language "${name.slice(0, 80)}"; the code is shown as plain text.${advice} ${TEXTMATE_ADVICE}`,
      );
    }
    return language;
  }

  private readonly embed = (cursor: Cursor, name: string, start: number, end: number): boolean => {
    const language = this.registry.find(name);
    if (!language) return false;
    cursor.position = start;
    if (!this.colourAsSession(cursor, language, name, end)) this.colour(cursor, language, end);
    return true;
  };

  private colourAsSession(cursor: Cursor, { id }: Registered, name: string, end: number): boolean {
    const text = cursor.text.slice(cursor.position, end);
    const terminal = this.registry.library.part("terminal", () => mayBeSession(id, name, text));
    const kind = terminal?.sessionKind(id, name, text);
    // Who asks for Prism's grammars gets its tokens.
    const typed = kind && this.registry.find(kind.language);
    return Boolean(typed && this.registry.lexerOf(typed) && terminal?.colourSession(this, cursor, text, kind));
  }

  private colour(cursor: Cursor, language: Registered, end: number): void {
    const lexer = this.registry.lexerOf(language);
    if (lexer) {
      // `highlight` keeps a byte-order mark, and the first line must still begin after it.
      if (cursor.position === 0 && cursor.text.charCodeAt(0) === BYTE_ORDER_MARK) cursor.position = 1;
      cursor.within(end, lexer);
      return;
    }
    const { tokens, position } = cursor;
    const first = tokens.length;
    const text = cursor.text.slice(position, end);
    this.registry.realmOf(language).scan(text, language.id, this.guard, tokens, position);
    if (text.includes("```") || text.includes("~~~")) this.colourFences(cursor, first);
  }

  /** Prism colours a fence within Markdown while it writes HTML, so its tokens hold the code as one text. */
  private colourFences(cursor: Cursor, first: number): void {
    if (this.fenceDepth++ > this.guard.maxDepth) throw this.guard.tooDeep();
    const { tokens } = cursor;
    const found = new TokenStore();
    found.copy(tokens, first, tokens.length, 0);
    tokens.truncate(first);

    const addAgain = (from: number, to: number): void => {
      for (let token = from; token < to; token = found.next(token)) {
        const [kind, start, end] = [found.kind(token), found.start(token), found.end(token)];
        const added = tokens.add(kind, start, end);
        if (found.isLeaf(token)) {
          const inner = kind.type === "code-block" && languageOfKind(kind);
          if (!inner || !this.embed(cursor, inner, start, end)) continue;
        } else addAgain(token + 1, found.next(token));
        tokens.close(added, end);
      }
    };
    addAgain(0, found.length);
    this.fenceDepth--;
  }
}
