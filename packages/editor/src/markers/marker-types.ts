import type { KeyBindings, Position } from "../types.ts";

/** What to mark, how it looks and how it behaves. Give `start` and `end` for text, or `row` for whole lines. */
export type MarkerOptions = (
  | { start: number | Position; end: number | Position }
  | { row: number; endRow?: number }
) & {
  /** Default: `"mark"`, or no look at all if there is a `class`. */
  type?: "mark" | "ins" | "del" | "error" | "warning" | "none";
  /** Classes of your own. They must not change the width of the text. */
  class?: string;
  /** When the text changes: move with it (the default), keep its rows and columns, or be removed. */
  onChange?: "follow" | "stay" | "vanish";
  /** Text typed at its edges joins it, and it outlives its text. */
  inclusive?: boolean;
  /** Bindings that apply while the selection is within it. */
  keys?: KeyBindings;
};

/** Marked text or lines. */
export interface Marker {
  /** Its offset now, or when it was removed. */
  readonly start: number;
  readonly end: number;
  /** By `remove`, or by a change of the text. */
  readonly removed: boolean;
  /** Removes it, with its annotations and keys. */
  remove(): void;
}

/** A message, on a row (from 0) or on the first row of a marker. */
export type AnnotationOptions = ({ row: number } | { marker: Marker }) & {
  message: string;
  /** Default: `"info"`. */
  type?: "info" | "warning" | "error";
};
