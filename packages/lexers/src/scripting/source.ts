import type { Cursor } from "@fenceline/tokenizer";

/** The text of a language whose strings may span lines and hold code. Each such language adds its own state. */
export abstract class Source {
  readonly cursor: Cursor;
  readonly codes: Uint8Array;
  private readonly start: number;
  private readonly end: number;
  private lastPlaces: Map<number, number> | undefined = undefined;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
    this.codes = cursor.codes;
    this.start = cursor.position;
    this.end = cursor.end;
  }

  /** Reads to the end of the text, or up to a `closer` that is in no bracket opened since. */
  abstract readCode(closer: number): void;

  /** Reads what the sigil at the cursor begins within a string. Returns false if it is only text. */
  abstract readInterpolation(): boolean;

  /** Whether a character stands anywhere from a position on. The text is searched once for each character. */
  hasLater(code: number, position: number): boolean {
    this.lastPlaces ??= new Map();
    let last = this.lastPlaces.get(code);
    if (last === undefined) {
      last = this.end - 1;
      while (last >= this.start && this.codes[last] !== code) last--;
      this.lastPlaces.set(code, last);
    }
    return last >= position;
  }
}
