import { Cursor } from "./cursor.ts";
import { Sheet } from "./sheet.ts";

const specimens: object[] = [];

/**
 * Keeps objects alive for the sake of their shapes. Between renders no other object has these, so V8 would forget
 * them in each full collection, and with them all the optimised code that reads them.
 */
export function keepSpecimens(...objects: object[]): void {
  specimens.push(...objects);
}

let idle: Cursor | undefined;

/** A cursor on no text, to make specimens with. */
export function idleCursor(): Cursor {
  idle ??= new Cursor(new Sheet(), () => false);
  return idle;
}
