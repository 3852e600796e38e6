import { diffArrays } from "diff";
import type { Feature } from "../../block/block.ts";
import { graphemeAround } from "../../block/graphemes.ts";
import { type LineState, markKind } from "../../block/line.ts";
import { runsOf } from "../../block/runs.ts";

// Together these bound the work for each removed line.
const MAX_LINE_LENGTH = 1000;
const MAX_EDITS = 24;
const CANDIDATES = 3;
/** Below this share of common text two lines are just different, and marks would only be noise. */
const MIN_SIMILARITY = 0.4;

type Stretch = [start: number, end: number];

interface Comparison {
  similarity: number;
  removed: Stretch[];
  added: Stretch[];
}

/** Marks what differs between each removed line and the added line that replaces it. */
export function changedWords(): Feature {
  const removedWord = markKind({ class: "fl-changed" }, "del");
  const addedWord = markKind({ class: "fl-changed" }, "ins");
  const is = (state: string) => (line: LineState) => line.classes.includes(state);

  return {
    name: "changed-words",
    markLines({ options, classes, lines }) {
      if (options.changedWords === false || !(classes.includes("fl-signs") || classes.includes("fl-diff"))) return;
      for (const change of runsOf(lines.shown(), (line) => is("deleted")(line) || is("inserted")(line))) {
        const added = change.filter(is("inserted"));
        let next = 0;
        for (const old of change.filter(is("deleted"))) {
          const comparisons = added.slice(next, next + CANDIDATES).map((line) => compare(old.code, line.code));
          const best = comparisons.reduce((a, b) => (b.similarity > a.similarity + 0.1 ? b : a), comparisons[0]);
          if (!best || best.similarity < MIN_SIMILARITY) continue;
          next += comparisons.indexOf(best);
          const partner = added[next++];
          for (const [start, end] of best.removed)
            old.markAs(removedWord, old.prefixLength + start, old.prefixLength + end);
          for (const [start, end] of best.added)
            partner.markAs(addedWord, partner.prefixLength + start, partner.prefixLength + end);
        }
      }
    },
  };
}

function compare(old: string, current: string): Comparison {
  const comparison: Comparison = { similarity: 0, removed: [], added: [] };
  if (Math.max(old.length, current.length) > MAX_LINE_LENGTH) return comparison;
  const offsets = { removed: 0, added: 0 };
  let common = 0;
  for (const { value, added, removed } of diffArrays(words(old), words(current), { maxEditLength: MAX_EDITS }) ?? []) {
    const text = value.join("");
    if (added || removed) {
      const side = added ? "added" : "removed";
      extend(comparison[side], offsets[side], offsets[side] + text.length, added ? current : old);
    } else common += text.trim().length;
    if (!added) offsets.removed += text.length;
    if (!removed) offsets.added += text.length;
  }
  comparison.similarity = common / (Math.min(old.trim().length, current.trim().length) || 1);
  return comparison;
}

/** Words, runs of white space, and other characters as the reader sees them. */
function words(text: string): string[] {
  // The pattern for all scripts takes milliseconds to compile.
  if (!/[^\t -~]/.test(text)) return text.match(/[\w$]+|\s+|./g) ?? [];
  const found: string[] = [];
  for (const { 0: piece, index } of text.matchAll(/[\p{L}\p{M}\p{N}_$]+|\s+|./gsu)) {
    if (graphemeAround(text, index)) found[found.length - 1] += piece;
    else found.push(piece);
  }
  return found;
}

/** Changes with only a space between them read better as one. */
function extend(stretches: Stretch[], start: number, end: number, text: string): void {
  const last = stretches.at(-1);
  if (last && !text.slice(last[1], start).trim()) last[1] = end;
  else stretches.push([start, end]);
}
