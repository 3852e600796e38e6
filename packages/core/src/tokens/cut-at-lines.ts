import type { Guard, TokenStore } from "@fenceline/tokenizer";

/** A part of a token costs this much of the guard's fuel, once it lies deeper than ordinary code does. */
const STEPS_PER_DEEP_PART = 100;
const USUAL_DEPTH = 8;

/**
 * Deals out the tokens of one text to its lines, in order. Most lines can use the tokens where they
 * are. For the others, copies are added to the store: cut at the line's ends, and moved if asked.
 */
export class LineCutter {
  /** The tokens of the latest line: from `first`, up to but not including `last`. */
  first = 0;
  last = 0;
  /** If set, collects the copies that are parts of a token of several lines. */
  parts: Set<number> | undefined = undefined;
  private readonly store: TokenStore;
  private readonly guard: Guard;
  private next: number;
  private readonly count: number;
  /** The tokens that began on an earlier line and may reach this one, outermost first. */
  private readonly carried: number[] = [];
  /** For each of those, its part on this line. */
  private readonly parents: number[] = [];

  /** The text's tokens are those from `first` to the end of the store. */
  constructor(store: TokenStore, first: number, guard: Guard) {
    this.store = store;
    this.guard = guard;
    this.next = first;
    this.count = store.length;
  }

  /** Moves on to the line between two offsets, which leave out its line end. */
  cut(start: number, end: number, shift: number): void {
    const { store, count, next } = this;
    if (shift === 0 && this.carried.length === 0) {
      const token = store.afterAllWithin(next, count, start, end);
      if (token === count || store.start(token) >= end) {
        this.first = next;
        this.last = token;
        this.next = token;
        return;
      }
    }
    this.first = store.length;
    if (start < end) this.copy(start, end, shift);
    this.last = store.length;
  }

  private copy(start: number, end: number, shift: number): void {
    const { store, carried } = this;
    while (carried.length > 0 && store.end(carried[carried.length - 1]) <= start) {
      this.next = store.next(carried.pop() as number);
    }
    // Each line repeats every token around it, so deep ones over many lines must be paid for.
    if (carried.length > USUAL_DEPTH && !this.guard.afford(carried.length * STEPS_PER_DEEP_PART)) {
      this.next = store.next(carried[USUAL_DEPTH]);
      carried.length = USUAL_DEPTH;
    }
    const { parents } = this;
    for (let depth = 0; depth < carried.length; depth++)
      parents[depth] = this.openPart(carried[depth], start, end, shift);

    for (;;) {
      const depth = carried.length;
      const last = depth > 0 ? store.next(carried[depth - 1]) : this.count;
      const token = store.afterAllWithin(this.next, last, start, end);
      store.copy(store, this.next, token, shift);
      this.next = token;
      if (token >= last) {
        if (depth === 0 || store.end(carried[depth - 1]) > end) break;
        store.close(parents[depth - 1], store.end(carried.pop() as number) + shift);
      } else if (store.start(token) >= end) break;
      // What is left out here is empty, or holds only a line end.
      else if (store.end(token) <= Math.max(start, store.start(token))) this.next = store.next(token);
      else {
        carried.push(token);
        parents[depth] = this.openPart(token, start, end, shift);
        this.next++;
      }
    }
    for (let depth = carried.length - 1; depth >= 0; depth--) store.close(parents[depth], end + shift);
  }

  private openPart(token: number, start: number, end: number, shift: number): number {
    const { store } = this;
    const part = store.open(store.kind(token), Math.max(store.start(token), start) + shift);
    if (store.start(token) < start - 1 || store.end(token) > end + 1) this.parts?.add(part);
    return part;
  }
}
