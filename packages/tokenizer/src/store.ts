import { createKind, type Kind } from "./kind.ts";

/** The layout of a token in a store's `fields`. */
// biome-ignore lint/suspicious/noConstEnum: it must be inlined, and never leaves the workspace
export const enum Field {
  START,
  END,
  /** How many tokens lie within this one, at any depth. */
  INNER,
  COUNT,
}

/** As `INNER`: a token of text alone. Prism tells it from one whose inner grammar found nothing. */
const LEAF = -1;
const NO_KIND = createKind("");
const FIRST_CAPACITY = 256;
/** A store that has grown beyond this is not kept for the next text, so one huge block pins no memory. */
export const MAX_KEPT_TOKENS = 65_536;

/**
 * Tokens as offsets into a text, with no object for any of them. A token is its index. Each comes
 * before those that it holds, and siblings are in the text's order. Text between tokens is plain.
 */
export class TokenStore {
  length = 0;
  /** Read these directly only in loops over every token: until the engine has optimised, a call costs more than they do. */
  fields = new Int32Array(FIRST_CAPACITY * Field.COUNT);
  readonly kinds: Kind[] = new Array(FIRST_CAPACITY).fill(NO_KIND);

  get capacity(): number {
    return this.fields.length / Field.COUNT;
  }

  kind(token: number): Kind {
    return this.kinds[token];
  }

  start(token: number): number {
    return this.fields[token * Field.COUNT + Field.START];
  }

  end(token: number): number {
    return this.fields[token * Field.COUNT + Field.END];
  }

  isLeaf(token: number): boolean {
    return this.fields[token * Field.COUNT + Field.INNER] === LEAF;
  }

  /** The index after all that a token holds: its next sibling, if it has one. */
  next(token: number): number {
    const inner = this.fields[token * Field.COUNT + Field.INNER];
    return inner > 0 ? token + 1 + inner : token + 1;
  }

  add(kind: Kind, start: number, end: number): number {
    const token = this.length++;
    const at = token * Field.COUNT;
    if (at >= this.fields.length) this.grow();
    const { fields } = this;
    fields[at + Field.START] = start;
    fields[at + Field.END] = end;
    fields[at + Field.INNER] = LEAF;
    this.kinds[token] = kind;
    return token;
  }

  /** Begins a token that holds all that are added until it is closed. */
  open(kind: Kind, start: number): number {
    return this.add(kind, start, start);
  }

  close(token: number, end: number): void {
    this.fields[token * Field.COUNT + Field.END] = end;
    this.fields[token * Field.COUNT + Field.INNER] = this.length - token - 1;
  }

  retype(token: number, kind: Kind): void {
    this.kinds[token] = kind;
  }

  /** Puts a new token around those from `first` on, none of which may be open. It moves each of them up by one. */
  wrap(first: number, kind: Kind, start: number, end: number): void {
    const last = this.add(kind, start, end);
    const { fields, kinds } = this;
    for (let token = last; token > first; token--) kinds[token] = kinds[token - 1];
    for (let at = (last + 1) * Field.COUNT - 1; at >= (first + 1) * Field.COUNT; at--)
      fields[at] = fields[at - Field.COUNT];
    kinds[first] = kind;
    fields[first * Field.COUNT + Field.START] = start;
    this.close(first, end);
  }

  /** Passes over siblings from `first` that lie between two offsets and are not empty, stopping at `last`. */
  afterAllWithin(first: number, last: number, start: number, end: number): number {
    const { fields } = this;
    let token = first;
    while (token < last) {
      const at = token * Field.COUNT;
      const tokenStart = fields[at + Field.START];
      const tokenEnd = fields[at + Field.END];
      if (tokenEnd > end || tokenStart < start || tokenStart === tokenEnd) break;
      const inner = fields[at + Field.INNER];
      token += inner > 0 ? inner + 1 : 1;
    }
    return token;
  }

  /** Adds copies of the siblings from `first` up to `last` with all that they hold, moved along the text by `shift`. */
  copy(source: TokenStore, first: number, last: number, shift: number): void {
    const length = this.length + last - first;
    while (length > this.kinds.length) this.grow();
    const { fields, kinds } = this;
    const { fields: sourceFields, kinds: sourceKinds } = source;
    for (let from = first, to = this.length; from < last; from++, to++) {
      fields[to * Field.COUNT + Field.START] = sourceFields[from * Field.COUNT + Field.START] + shift;
      fields[to * Field.COUNT + Field.END] = sourceFields[from * Field.COUNT + Field.END] + shift;
      fields[to * Field.COUNT + Field.INNER] = sourceFields[from * Field.COUNT + Field.INNER];
      kinds[to] = sourceKinds[from];
    }
    this.length = length;
  }

  /** Drops the tokens from `first` on. */
  truncate(first: number): void {
    this.length = first;
  }

  private grow(): void {
    const larger = new Int32Array(this.fields.length * 2);
    larger.set(this.fields);
    this.fields = larger;
    for (let count = this.kinds.length; count > 0; count--) this.kinds.push(NO_KIND);
  }
}
