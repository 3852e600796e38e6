import { check } from "../check.ts";
import type { Position } from "../types.ts";

const clamp = (value: number, max: number): number => Math.max(0, Math.min(Math.trunc(value), max));
const isNumber = (value: unknown): boolean => typeof value === "number" && !Number.isNaN(value);

export const indentOf = (text: string): string => text.slice(0, text.search(/[^ \t]|$/));

/** A text, cut into lines. */
export class Lines {
  declare readonly value: string;
  declare readonly texts: string[];
  /** The offset of each line. */
  readonly starts: number[] = [];

  constructor(value: string) {
    this.value = value;
    this.texts = value.split("\n");
    let offset = 0;
    for (const text of this.texts) {
      this.starts.push(offset);
      offset += text.length + 1;
    }
  }

  /** The nearest offset within the text. */
  indexOf(place: number | Position): number {
    if (isNumber(place)) return clamp(place as number, this.value.length);
    const { row, column } = (place ?? {}) as Position;
    check(isNumber(row) && isNumber(column), "A position", "an offset or { row, column }", place);
    if (row < 0) return 0;
    const text = this.texts[Math.trunc(row)];
    return text === undefined ? this.value.length : this.starts[Math.trunc(row)] + clamp(column, text.length);
  }

  positionOf(place: number | Position): Position {
    const index = this.indexOf(place);
    let row = 0;
    // A binary search, which settles one bit of the row at a time.
    for (let bit = 1 << 24; bit > 0; bit >>= 1) if (this.starts[row + bit] <= index) row += bit;
    return { row, column: index - this.starts[row] };
  }
}
