import type { Kind } from "./kind.ts";
import type { Sheet } from "./sheet.ts";
import type { TokenStore } from "./store.ts";

/** Adds the tokens from the cursor's position to its end. It never throws, and its work is linear on any text. */
export type Lexer = (cursor: Cursor) => void;

/** Colours a stretch as the language of that name. Returns false, having done nothing, if there is none. */
export type Embed = (cursor: Cursor, language: string, start: number, end: number) => boolean;

/** Deeper than real code goes, and far too shallow to overflow the call stack. */
const MAX_DEPTH = 100;

/** A lexer's place in a text. `codes[end]` is always zero, and no code before it is, so loops need no other bound. */
export class Cursor {
  readonly text: string;
  readonly codes: Uint8Array;
  readonly tokens: TokenStore;
  position = 0;
  /** The bounds of the stretch that is being lexed. */
  start = 0;
  end: number;
  private depth = 0;
  private readonly embedder: Embed;

  constructor({ text, codes, tokens }: Sheet, embedder: Embed) {
    this.text = text;
    this.codes = codes;
    this.tokens = tokens;
    this.end = text.length;
    this.embedder = embedder;
  }

  /** The code at the position, or some way ahead. Look further only past codes that are known not to be zero. */
  peek(ahead = 0): number {
    return this.codes[this.position + ahead];
  }

  /** Whether an ASCII text stands at the position. */
  at(expected: string, position = this.position): boolean {
    const { codes } = this;
    for (let index = 0; index < expected.length; index++) {
      if (codes[position + index] !== expected.charCodeAt(index)) return false;
    }
    return true;
  }

  /** Makes a token of the text up to `end`, which must not be empty, and moves past it. */
  take(kind: Kind, end: number): void {
    this.tokens.add(kind, this.position, end);
    this.position = end;
  }

  /** Begins a token that holds all that are taken until it is closed. */
  open(kind: Kind): number {
    return this.tokens.open(kind, this.position);
  }

  /** Ends a token at the position. An empty one is dropped. */
  close(token: number): void {
    if (this.tokens.start(token) < this.position) this.tokens.close(token, this.position);
    else this.tokens.truncate(token);
  }

  /** Asks leave to recurse. If it is given, call `leave` afterwards; if not, treat the opener as ordinary text. */
  enter(): boolean {
    if (this.depth === MAX_DEPTH) return false;
    this.depth++;
    return true;
  }

  leave(): void {
    this.depth--;
  }

  /** Runs a lexer as if the text ended at `end`, and moves there. */
  within(end: number, lexer: Lexer): void {
    if (this.position < end && this.enter()) {
      const { codes, start: outerStart, end: outerEnd } = this;
      const hidden = codes[end];
      codes[end] = 0;
      this.start = this.position;
      this.end = end;
      lexer(this);
      codes[end] = hidden;
      this.start = outerStart;
      this.end = outerEnd;
      this.leave();
    }
    this.position = end;
  }

  /** As `within`, for any language that the renderer has, by name. Returns whether it has that one. */
  embed(language: string, end: number): boolean {
    const known = this.embedder(this, language, this.position, end);
    this.position = end;
    return known;
  }
}
