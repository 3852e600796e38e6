import type { Kind, TokenStore } from "@fenceline/tokenizer";

/** An element to put around the text between two offsets. */
export interface PlacedMark {
  kind: Kind;
  start: number;
  end: number;
}

/**
 * Weaves marks into the tokens from `first` up to `last`. The result runs from the returned index
 * to the end of the store. A mark goes inside a token that holds all of it; any other token that it
 * crosses is cut, so that the mark stays one element. Marks that overlap cut each other.
 */
export function weave(store: TokenStore, first: number, last: number, marks: PlacedMark[]): number {
  const layers: PlacedMark[][] = [[]];
  for (const mark of marks.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const layer = layers.find((others) => others.length === 0 || others[others.length - 1].end <= mark.start);
    if (layer) layer.push(mark);
    else layers.push([mark]);
  }
  let from = first;
  let to = last;
  for (const layer of layers) {
    const woven = store.length;
    weaveLayer(store, from, to, layer);
    from = woven;
    to = store.length;
  }
  return from;
}

/** The marks are sorted and do not overlap. */
function weaveLayer(store: TokenStore, first: number, last: number, marks: PlacedMark[]): void {
  /** The tokens around the present offset, outermost first, and their copies that are open. */
  const around: number[] = [];
  const copies: number[] = [];
  let next = first;

  const closeUpTo = (offset: number, floor: number): void => {
    while (around.length > floor && store.end(around[around.length - 1]) <= offset) {
      store.close(copies.pop() as number, store.end(around.pop() as number));
    }
  };
  const copyNext = (floor: number): void => {
    const token = next++;
    const start = store.start(token);
    closeUpTo(start, floor);
    if (start === store.end(token)) return;
    around.push(token);
    copies.push(store.open(store.kind(token), start));
  };
  /** Ends the copies above `floor`, does something between, and begins them again. */
  const cutAt = (offset: number, floor: number, between: () => void): void => {
    while (copies.length > floor) {
      const copy = copies.pop() as number;
      // It began again where the last mark ended, and this one touches that.
      if (store.start(copy) === offset) store.truncate(copy);
      else store.close(copy, offset);
    }
    between();
    for (const token of around.slice(floor)) copies.push(store.open(store.kind(token), offset));
  };

  for (const { kind, start, end } of marks) {
    while (next < last && (store.start(next) < start || (store.start(next) === start && store.end(next) >= end))) {
      copyNext(0);
    }
    closeUpTo(start, 0);
    const holders = around.findLastIndex((token) => store.end(token) >= end) + 1;
    let mark = 0;
    cutAt(start, holders, () => {
      mark = store.open(kind, start);
    });
    while (next < last && store.start(next) < end) copyNext(holders);
    closeUpTo(end, holders);
    cutAt(end, holders, () => store.close(mark, end));
  }
  while (next < last) copyNext(0);
  closeUpTo(Number.POSITIVE_INFINITY, 0);
}
