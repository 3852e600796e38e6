// Marks are found line by line, a pattern with groups marks only those, and of two that overlap one wins.
import { findGroups, type Guard } from "@fenceline/tokenizer";
import { admit, assertWithin } from "../../options/limits.ts";
import { addPlacedMarks } from "../../options/placed-marks.ts";
import type { Mark } from "../../options/types.ts";
import type { Draft } from "../draft.ts";

type Stretch = [start: number, end: number];
type Search = (line: string) => Stretch[];

/** A later one covers an earlier one. */
const TYPES = ["mark", "del", "ins"] as const;

/** Marks that use none of our own additions, such as a class or a link. */
const isPlain = (mark: Mark): boolean => Object.keys(mark).every((key) => /^(?:text|pattern|type)$/.test(key));

export function placeMarks(draft: Draft): void {
  const { options, defaults, lines } = draft;
  // An empty fence gets its code from a plugin, later.
  if (!options.marks?.some(isPlain) || !lines.some(Boolean)) return;
  assertWithin("marks", options.marks.length, defaults.limits);
  const guard = admit(lines.join("\n"), defaults.limits);
  const searches = options.marks
    .filter(isPlain)
    .map((mark) => ({ rank: TYPES.indexOf(mark.type ?? "mark"), search: searchFor(mark, guard) }))
    .sort((a, b) => a.rank - b.rank);

  const placed: Mark[] = [];
  let offset = 0;
  for (const [index, line] of lines.entries()) {
    if (!draft.isHidden(index))
      for (const { type, start, end } of marksIn(line, searches))
        placed.push({ type, start: offset + start, end: offset + end });
    offset += line.length + 1;
  }
  // A pattern that is too slow is left to the renderer, which says so.
  if (guard.gaveUp) return;
  options.marks = options.marks.filter((mark) => !isPlain(mark));
  addPlacedMarks(options, defaults, placed);
}

function searchFor(mark: Mark, guard: Guard): Search {
  if ("text" in mark) {
    const { text } = mark;
    return (line) => {
      const found: Stretch[] = [];
      for (let at = line.indexOf(text); at >= 0; at = line.indexOf(text, at + text.length))
        found.push([at, at + text.length]);
      return found;
    };
  }
  const { pattern } = mark as { pattern: RegExp };
  return (line) =>
    findGroups(guard, pattern, line).flatMap(([whole, ...groups]) => (groups.length > 0 ? groups : [whole]));
}

/** Marks that do not overlap. Those of one type that did are joined, and those that only touch stay apart. */
function marksIn(line: string, searches: { rank: number; search: Search }[]) {
  const marks: { type: Mark["type"]; start: number; end: number }[] = [];
  const ranks = new Int8Array(line.length).fill(-1);
  const continues = new Uint8Array(line.length);
  for (const { rank, search } of searches) {
    for (const [start, end] of search(line)) {
      if (start === end) continue;
      if (ranks[start] !== rank) continues[start] = 0;
      ranks.fill(rank, start, end);
      continues.fill(1, start + 1, end);
    }
  }
  for (const [column, rank] of ranks.entries()) {
    if (rank < 0) continue;
    if (continues[column] && ranks[column - 1] === rank) marks[marks.length - 1].end++;
    else marks.push({ type: TYPES[rank], start: column, end: column + 1 });
  }
  return marks;
}
