import type { Cursor } from "@fenceline/tokenizer";

/** As a depth: not within such a thing. */
export const OUTSIDE = -1;

/** Where the cursor stands in Python's grammar, as far as colours depend on it. */
export class Place {
  readonly cursor: Cursor;
  /** How many brackets are open. */
  depth = 0;
  /** The depth of a `def`'s parameters. */
  signature = OUTSIDE;
  /** The depth of a class's bases. */
  bases = OUTSIDE;
  /** The depth at which an annotation began. */
  annotation = OUTSIDE;
  /** After `(` or a comma within brackets, and any stars: a parameter or an argument begins here. */
  beginsItem = false;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  /** Whether a name here is a type's. */
  expectsType(): boolean {
    return this.annotation !== OUTSIDE || (this.bases !== OUTSIDE && this.depth >= this.bases);
  }

  /** A comma, a colon or `=` ends the annotation that it stands directly in. */
  endAnnotation(): void {
    if (this.depth <= this.annotation) this.annotation = OUTSIDE;
  }
}
