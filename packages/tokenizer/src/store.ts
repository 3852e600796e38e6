import type { Kind } from "./kind.ts";

const START = 0;
const END = 1;
/** How many tokens lie within this one, at any depth. */
const INNER = 2;
const FIELDS = 3;
/** As `INNER`: a token of text alone. Prism tells it from one whose inner grammar found nothing. */
const LEAF = -1;
const FIRST_CAPACITY = 256;
/** A store that has grown beyond this is not kept for the next text, so one huge block pins no memory. */
export const MAX_KEPT_TOKENS = 65_536;

/**
 * Tokens as offsets into a text, with no object for any of them. A token is its index. Each comes
 * before those that it holds, and siblings are in the text's order. Text between tokens is plain.
 */
export class TokenStore {
  length = 0;
  private fields = new Int32Array(FIRST_CAPACITY * FIELDS);
  private readonly kinds: Kind[] = [];

  get capacity(): number {
    return this.fields.length / FIELDS;
  }

  kind(token: number): Kind {
    return this.kinds[token];
  }

  start(token: number): number {
    return this.fields[token * FIELDS + START];
  }

  end(token: number): number {
    return this.fields[token * FIELDS + END];
  }

  isLeaf(token: number): boolean {
    return this.fields[token * FIELDS + INNER] === LEAF;
  }

  /** The index after all that a token holds: its next sibling, if it has one. */
  next(token: number): number {
    const inner = this.fields[token * FIELDS + INNER];
    return inner > 0 ? token + 1 + inner : token + 1;
  }

  add(kind: Kind, start: number, end: number): number {
    const token = this.length++;
    const at = token * FIELDS;
    if (at >= this.fields.length) this.grow();
    const { fields } = this;
    fields[at + START] = start;
    fields[at + END] = end;
    fields[at + INNER] = LEAF;
    this.kinds[token] = kind;
    return token;
  }

  /** Begins a token that holds all that are added until it is closed. */
  open(kind: Kind, start: number): number {
    return this.add(kind, start, start);
  }

  close(token: number, end: number): void {
    this.fields[token * FIELDS + END] = end;
    this.fields[token * FIELDS + INNER] = this.length - token - 1;
  }

  retype(token: number, kind: Kind): void {
    this.kinds[token] = kind;
  }

  /** Puts a new token around those from `first` on, none of which may be open. It moves each of them up by one. */
  wrap(first: number, kind: Kind, start: number, end: number): void {
    const last = this.add(kind, start, end);
    const { fields, kinds } = this;
    for (let token = last; token > first; token--) kinds[token] = kinds[token - 1];
    for (let at = (last + 1) * FIELDS - 1; at >= (first + 1) * FIELDS; at--) fields[at] = fields[at - FIELDS];
    kinds[first] = kind;
    fields[first * FIELDS + START] = start;
    this.close(first, end);
  }

  /** Adds a copy of a token and all that it holds, moved along the text by `shift`. */
  copy(source: TokenStore, token: number, shift: number): void {
    for (let from = token, last = source.next(token); from < last; from++) {
      const added = this.add(source.kinds[from], source.start(from) + shift, source.end(from) + shift);
      this.fields[added * FIELDS + INNER] = source.fields[from * FIELDS + INNER];
    }
  }

  /** Drops the tokens from `first` on. */
  truncate(first: number): void {
    this.length = first;
  }

  private grow(): void {
    const larger = new Int32Array(this.fields.length * 2);
    larger.set(this.fields);
    this.fields = larger;
  }
}
