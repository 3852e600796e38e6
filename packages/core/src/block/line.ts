import { createKind, createSpan, type Kind, type Span } from "@fenceline/tokenizer";
import { rangesOf } from "../options/line-set.ts";
import type { LineSet } from "../options/types.ts";
import type { Warn } from "../warnings.ts";
import { Tag } from "../write/tag.ts";
import type { Attributes, Element, Wrapper } from "./element.ts";
import type { Line, Lines } from "./plugin.ts";
import { flattenSpans, type TokenRange } from "./spans.ts";

const NO_SPANS: Span[] = [];

/** A kind for marks, to be shared by all that look the same. */
export function markKind(attributes: Attributes, name = "span"): Kind {
  return createKind("", undefined, new Tag(name, attributes));
}

export class LineState implements Line {
  readonly number: number;
  text: string;
  hidden = false;
  readonly classes: string[] = [];
  readonly attributes: Attributes = {};
  /** The line's offset in the block's text, which its spans count from. */
  start = 0;
  spans = NO_SPANS;
  /** By columns. They stay data until the line is written. */
  marks: Span[] | undefined = undefined;
  /** The length of a prompt or diff sign that the author typed; it is not tokenized. */
  prefixLength = 0;
  /** The number shown, or -1 for none. */
  shownNumber = -1;
  extras: LineExtras | undefined = undefined;

  constructor(number: number, text: string) {
    this.number = number;
    this.text = text;
  }

  /** The text after any prefix. */
  get code(): string {
    return this.text.slice(this.prefixLength);
  }

  /** Few lines have any, so they are made on demand. */
  get more(): LineExtras {
    this.extras ??= { above: [], below: [] };
    return this.extras;
  }

  mark(start: number, end: number, attributes: Attributes, element?: string): void {
    this.markAs(markKind(attributes, element), start, end);
  }

  markAs(kind: Kind, start: number, end: number): void {
    this.marks ??= [];
    this.marks.push(createSpan(kind, start, end));
  }

  addClass(name: string): void {
    if (!this.classes.includes(name)) this.classes.push(name);
  }

  tokenRanges(): TokenRange[] {
    return flattenSpans(this.spans).map(({ start, end, types }) => ({
      start: start - this.start,
      end: end - this.start,
      types,
    }));
  }
}

interface LineExtras {
  above: Element[];
  below: Element[];
  /** Follows the text, within the line. */
  end?: Element;
  /** Shared by neighbouring lines that are folded together. */
  fold?: Wrapper;
  /** Numbering passes over this line. */
  unnumbered?: boolean;
  /** Numbering goes on from here, as a hunk header says. */
  nextNumber?: number;
}

export class LineList implements Lines {
  readonly all: LineState[];
  private readonly warn: Warn;

  constructor(texts: string[], warn: Warn) {
    // Not `map`, whose arrays differ in kind once it is optimised, and undo the optimisation of all that read them.
    this.all = [];
    for (const text of texts) this.all.push(new LineState(this.all.length + 1, text));
    this.warn = warn;
  }

  get length(): number {
    return this.all.length;
  }

  [Symbol.iterator](): Iterator<LineState> {
    return this.all[Symbol.iterator]();
  }

  shown(): LineState[] {
    return this.all.filter((line) => !line.hidden);
  }

  at(set: LineSet | undefined, option = "lines"): LineState[] {
    if (!set) return [];
    const ranges = rangesOf(set);
    const last = ranges.at(-1)?.[1] ?? 0;
    if (last > this.length) {
      this.warn("line-out-of-range", `"${option}" names line ${last}, but the block ends at line ${this.length}.`);
    }
    return ranges.flatMap(([from, to]) => this.all.slice(from - 1, to));
  }
}
