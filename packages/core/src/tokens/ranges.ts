import { type TokenStore, typesOf } from "@fenceline/tokenizer";

/** A stretch of text and the types of the tokens that hold it, outermost first, each followed by its aliases. */
export interface TokenRange {
  start: number;
  end: number;
  types: string[];
}

/** Ranges in order that never overlap, counted from `origin`. Text outside every token has none. */
export function tokenRangesOf(store: TokenStore, first: number, last: number, origin: number): TokenRange[] {
  const ranges: TokenRange[] = [];
  const add = (start: number, end: number, types: string[]): void => {
    if (start < end) ranges.push({ start: start - origin, end: end - origin, types });
  };
  const flatten = (token: number, outer: string[]): void => {
    const types = outer.concat(typesOf(store.kind(token)));
    let position = store.start(token);
    for (let child = token + 1; child < store.next(token); child = store.next(child)) {
      add(position, store.start(child), [...types]);
      flatten(child, types);
      position = store.end(child);
    }
    add(position, store.end(token), types);
  };
  for (let token = first; token < last; token = store.next(token)) flatten(token, []);
  return ranges;
}
