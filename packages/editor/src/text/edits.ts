import type { Edit } from "../types.ts";

/** A selection. The caret may come before the anchor. */
export type Ends = [anchor: number, caret: number];

/** A textarea does the same to its value. */
export function toLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

export function applyEdit(value: string, { start, end, text }: Edit): string {
  return value.slice(0, start) + text + value.slice(end);
}

/** The edit that takes this one back, given the value before it. */
export function invertEdit(value: string, { start, end, text }: Edit): Edit {
  return { start, end: start + text.length, text: value.slice(start, end) };
}

export function growthOf({ start, end, text }: Edit): number {
  return text.length - (end - start);
}

/** Where an offset is after an edit. At an insertion, or within replaced text, it goes before the new text or `after` it. */
export function mapOffset(offset: number, edit: Edit, after?: boolean): number {
  const { start, end, text } = edit;
  if (offset < start || (offset === start && start < end)) return offset;
  if (offset > end || (offset === end && start < end)) return offset + growthOf(edit);
  return after ? start + text.length : start;
}

/** Text inserted at the edge of a selection stays outside it. */
export function mapEnds([anchor, caret]: Ends, edit: Edit): Ends {
  // When a formatter rewrites the text around the caret, the same offset is the best guess.
  if (anchor === caret && edit.start < caret && caret < Math.min(edit.end, edit.start + edit.text.length))
    return [caret, caret];
  const start = mapOffset(Math.min(anchor, caret), edit, anchor !== caret);
  const end = Math.max(start, mapOffset(Math.max(anchor, caret), edit));
  return anchor > caret ? [end, start] : [start, end];
}

/**
 * The one edit between two values. Typing `a` into `aa` could have happened in three places, so the
 * caller may bound how much is taken as unchanged at the start and at the end.
 */
export function findEdit(before: string, after: string, maxHead = Infinity, maxTail = Infinity): Edit {
  const shorter = Math.min(before.length, after.length);
  const tailLimit = Math.min(shorter, maxTail);
  let tail = 0;
  let head = 0;
  while (tail < tailLimit && before[before.length - tail - 1] === after[after.length - tail - 1]) tail++;
  const headLimit = Math.min(shorter - tail, maxHead);
  while (head < headLimit && before[head] === after[head]) head++;
  // Half a surrogate pair would not survive the way to a server.
  if (/[\ud800-\udbff]/.test(before.charAt(head - 1))) head--;
  if (/[\udc00-\udfff]/.test(before.charAt(before.length - tail))) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}
