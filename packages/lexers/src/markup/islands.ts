// HTML that another language interrupts anywhere: in text, in a tag, or within a script's string.
import type { Cursor, Lexer } from "@fenceline/tokenizer";
import markup from "../languages/markup.ts";
import { Char } from "../shared/char.ts";

/**
 * Lexes the islands, then the HTML with each island hidden as one word, and puts the islands' tokens
 * into those that hold that word. `findIsland` returns the next start, or else the end of the text.
 */
export function lexAroundIslands(
  cursor: Cursor,
  findIsland: (codes: Uint8Array, from: number) => number,
  readIsland: Lexer,
): void {
  const { codes, tokens, position: start } = cursor;
  const first = tokens.length;
  const bounds: number[] = [];
  for (let at = findIsland(codes, start); codes[at] !== Char.END; at = findIsland(codes, cursor.position)) {
    cursor.position = at;
    readIsland(cursor);
    bounds.push(at, cursor.position);
  }
  const isOneIsland = bounds[0] === start && bounds[1] === cursor.end;
  if (isOneIsland) return;

  const firstOfHost = tokens.length;
  const hidden: number[] = [];
  forEachOffset(bounds, (at) => {
    hidden.push(codes[at]);
    codes[at] = Char.UNDERSCORE;
  });
  cursor.position = start;
  markup(cursor);
  let next = 0;
  forEachOffset(bounds, (at) => {
    codes[at] = hidden[next++];
  });
  if (first < firstOfHost) merge(cursor, first, firstOfHost);
}

function forEachOffset(bounds: number[], visit: (offset: number) => void): void {
  for (let index = 0; index < bounds.length; index += 2) {
    for (let at = bounds[index]; at < bounds[index + 1]; at++) visit(at);
  }
}

/** The islands' tokens run from `first` to `firstOfHost`, and the host's from there on. */
function merge({ tokens, end: textEnd }: Cursor, first: number, firstOfHost: number): void {
  const firstMerged = tokens.length;
  let island = first;
  /** The end of what has been copied. A host token that an island's cuts into is made shorter. */
  let covered = 0;

  const copyIslandsBefore = (offset: number): void => {
    for (; island < firstOfHost && tokens.start(island) < offset; island = tokens.next(island)) {
      tokens.copy(tokens, island, tokens.next(island), 0);
      covered = tokens.end(island);
    }
  };
  const copyHost = (from: number, to: number): void => {
    for (let token = from; token < to; token = tokens.next(token)) {
      copyIslandsBefore(tokens.start(token));
      const start = Math.max(covered, tokens.start(token));
      const end = tokens.end(token);
      if (start >= end) continue;
      const copy = tokens.open(tokens.kind(token), start);
      copyHost(token + 1, tokens.next(token));
      copyIslandsBefore(end);
      covered = Math.max(covered, end);
      tokens.close(copy, covered);
    }
  };
  copyHost(firstOfHost, firstMerged);
  copyIslandsBefore(textEnd);

  // Each copy lands before its source, so nothing is overwritten before it is read.
  const last = tokens.length;
  tokens.truncate(first);
  for (let token = firstMerged; token < last; ) {
    const next = tokens.next(token);
    tokens.copy(tokens, token, next, 0);
    token = next;
  }
}
