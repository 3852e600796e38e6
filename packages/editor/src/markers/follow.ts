import { applyEdit, mapOffset } from "../text/edits.ts";
import type { Edit } from "../types.ts";

export type Stretch = [start: number, end: number];

/** Where marked text is after an edit, or nothing if all of it is gone. */
export function followText([start, end]: Stretch, edit: Edit, inclusive?: boolean): Stretch | undefined {
  const covered = edit.start <= start && end <= edit.end;
  const overshot = edit.start < start && end < edit.end;
  if (inclusive || start === end ? overshot : covered) return undefined;
  const from = mapOffset(start, edit, !inclusive);
  return [from, Math.max(from, mapOffset(end, edit, inclusive))];
}

/** The same for whole lines, which last until a line end goes with their text. `value` is from before the edit. */
export function followLines([start, end]: Stretch, edit: Edit, value: string): Stretch | undefined {
  // Most markers are far from an edit, and need no look at the text.
  if (edit.end < start || edit.start > end) return followText([start, end], edit);
  const takesNext = edit.start <= start && end < edit.end;
  const takesPrevious = edit.start < start && end <= edit.end;
  if (takesNext || takesPrevious) return undefined;
  const after = applyEdit(value, edit);
  const from = mapOffset(start, edit, start < end);
  const to = Math.max(from, mapOffset(end, edit));
  return [from && after.lastIndexOf("\n", from - 1) + 1, `${after}\n`.indexOf("\n", to)];
}
