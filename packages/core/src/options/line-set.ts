import type { LineSet } from "./types.ts";

export type Range = [first: number, last: number];

/** One part of a line set, such as `3`, `3-5` or `3..5`; nothing if it is malformed. */
export function parseRange(part: string): Range | undefined {
  const match = /^(\d+)(?:\s*(?:-|\.{2,3})\s*(\d+))?$/.exec(part.trim());
  const range: Range | null = match && [Number(match[1]), Number(match[2] ?? match[1])];
  return range && range[0] >= 1 && range[0] <= range[1] ? range : undefined;
}

export function partsOf(set: string): string[] {
  return set.split(",").filter((part) => part.trim());
}

export function isLineSet(value: unknown): value is LineSet {
  if (typeof value === "string") return partsOf(value).every(parseRange);
  return Array.isArray(value) && value.every((line) => Number.isInteger(line) && line >= 1);
}

/** Sorted ranges that neither overlap nor touch. A huge range costs no more than a small one. */
export function rangesOf(set: LineSet): Range[] {
  const ranges =
    typeof set === "string"
      ? partsOf(set)
          .map(parseRange)
          .filter((range) => range !== undefined)
      : set.map((line): Range => [line, line]);
  const merged: Range[] = [];
  for (const range of ranges.sort(([a], [b]) => a - b)) {
    const previous = merged.at(-1);
    if (previous && range[0] <= previous[1] + 1) previous[1] = Math.max(previous[1], range[1]);
    else merged.push(range);
  }
  return merged;
}

export function includes(ranges: Range[], number: number): boolean {
  return ranges.some(([first, last]) => first <= number && number <= last);
}
