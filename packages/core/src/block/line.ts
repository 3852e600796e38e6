import { createKind, type Kind, type TokenStore } from "@fenceline/tokenizer";
import { rangesOf } from "../options/line-set.ts";
import type { LineSet } from "../options/types.ts";
import { type TokenRange, tokenRangesOf } from "../tokens/ranges.ts";
import type { PlacedMark } from "../tokens/weave.ts";
import type { Warn } from "../warnings.ts";
import { Tag } from "../write/tag.ts";
import type { Attributes, Element, Wrapper } from "./element.ts";
import type { Line, Lines } from "./plugin.ts";

/** A kind for marks, to be shared by all that look the same. */
export function markKind(attributes: Attributes, name = "span"): Kind {
  return createKind("", undefined, new Tag(name, attributes));
}

/** Most lines are written untouched, so a line's text, classes and attributes are made only when asked for. */
export class LineState implements Line {
  readonly number: number;
  hidden = false;
  /** The line's offsets in the block's text, without its line end. They lag behind a change until lines are joined. */
  start: number;
  end: number;
  /** Its tokens in the block's store: from the first, up to but not including the last. */
  firstToken = 0;
  lastToken = 0;
  /** By columns. They stay data until the line is written. */
  marks: PlacedMark[] | undefined = undefined;
  /** The length of a prompt or diff sign that the author typed; it is not tokenized. */
  prefixLength = 0;
  /** The number shown, or -1 for none. */
  shownNumber = -1;
  extras: LineExtras | undefined = undefined;
  ownClasses: string[] | undefined = undefined;
  ownAttributes: Attributes | undefined = undefined;
  private ownText: string | undefined = undefined;
  private readonly list: LineList;

  constructor(list: LineList, number: number, start: number, end: number) {
    this.list = list;
    this.number = number;
    this.start = start;
    this.end = end;
  }

  get text(): string {
    this.ownText ??= this.list.text.slice(this.start, this.end);
    return this.ownText;
  }

  set text(text: string) {
    if (text !== this.text) this.list.edited = true;
    this.ownText = text;
  }

  get classes(): string[] {
    this.ownClasses ??= [];
    return this.ownClasses;
  }

  get attributes(): Attributes {
    this.ownAttributes ??= {};
    return this.ownAttributes;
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
    this.marks.push({ kind, start, end });
  }

  addClass(name: string): void {
    if (!this.classes.includes(name)) this.classes.push(name);
  }

  tokenRanges(): TokenRange[] {
    return tokenRangesOf(this.list.tokens, this.firstToken, this.lastToken, this.start);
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
  readonly all: LineState[] = [];
  readonly tokens: TokenStore;
  /** All lines, hidden ones too, joined by LF. */
  text: string;
  /** A line's text has changed since they were joined. */
  edited = false;
  private readonly warn: Warn;

  constructor(text: string, tokens: TokenStore, warn: Warn) {
    this.text = text;
    this.tokens = tokens;
    this.warn = warn;
    const { all } = this;
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
      all.push(new LineState(this, all.length + 1, start, end));
      start = end + 1;
    }
    all.push(new LineState(this, all.length + 1, start, text.length));
  }

  /** Brings `text` and each line's offsets up to date with changes to the lines. */
  join(): void {
    if (!this.edited) return;
    const texts = this.all.map((line) => line.text);
    let offset = 0;
    for (const line of this.all) {
      if (/[\n\r]/.test(line.text)) throw new Error(`A plugin put a line end into the text of line ${line.number}.`);
      line.start = offset;
      line.end = offset + line.text.length;
      offset = line.end + 1;
    }
    this.text = texts.join("\n");
    this.edited = false;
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
