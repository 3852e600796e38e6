// The hot loop of the HTML writer: a stretch of code with its tokens. Each function takes the buffer's offset, and returns the new one.
import { Field, NON_ASCII, type Sheet } from "@fenceline/tokenizer";
import { CAPACITY, copyWords, type HtmlBuffer, Markup, WORD, wordOf } from "./html-buffer.ts";
import { type Tag, tagOf } from "./tag.ts";

const AMPERSAND = 38;
const LESS_THAN = 60;
const ESCAPED_AMPERSAND = new Markup("&amp;");
const ESCAPED_LESS_THAN = new Markup("&lt;");
const CLOSE_SPAN = wordOf("</span>");
const CLOSE_SPAN_LENGTH = "</span>".length;
/** A value in each of four bytes. */
const ONES = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;
const AMPERSANDS = 0x26262626;
const LESS_THANS = 0x3c3c3c3c;

/** The first character that cannot be copied from a sheet's codes as it is, or else the end. */
function nextSpecial({ view, codes, text: { length } }: Sheet, from: number): number {
  let position = from;
  // Four at a step: taking one from a byte that is zero sets its high bit. The sheet's padding covers the overshoot.
  for (; position < length; position += 4) {
    const four = view.getInt32(position, true);
    if (((((four ^ AMPERSANDS) - ONES) | ((four ^ LESS_THANS) - ONES) | four) & HIGH_BITS) !== 0) break;
  }
  for (; position < length; position++) {
    const code = codes[position];
    if (code === LESS_THAN || code === AMPERSAND || code === NON_ASCII) return position;
  }
  return length;
}

/** Stretches of one text must be written in its order, so that the search for special characters can run ahead. */
export class CodeWriter {
  readonly sheet: Sheet;
  private readonly buffer: HtmlBuffer;
  /** The first special character that is not yet written. */
  private special = -1;

  constructor(buffer: HtmlBuffer, sheet: Sheet) {
    this.buffer = buffer;
    this.sheet = sheet;
  }

  write(at: number, first: number, last: number, from: number, to: number): number {
    const { sheet, buffer } = this;
    const { view: source, tokens } = sheet;
    const { fields, kinds } = tokens;
    const { view } = buffer;
    let offset = at;
    let position = from;
    let { special } = this;

    for (let token = first; token < last; token++) {
      const start = fields[token * Field.COUNT + Field.START];
      const end = fields[token * Field.COUNT + Field.END];
      const inner = fields[token * Field.COUNT + Field.INNER];
      const tag = (kinds[token].memo as Tag | undefined) ?? tagOf(kinds[token]);
      if (end <= special && inner <= 0 && tag.isPlainSpan && offset + end - position < CAPACITY) {
        offset = copyWords(view, copyText(view, offset, source, position, start), tag);
        offset = copyText(view, offset, source, start, end);
        view.setFloat64(offset, CLOSE_SPAN, true);
        offset += CLOSE_SPAN_LENGTH;
      } else {
        offset = this.writeElement(this.writeText(offset, position, start), tag, token, inner, start, end);
        if (inner > 0) token += inner;
        special = this.special;
      }
      position = end;
    }
    if (to <= special && offset + to - position < CAPACITY) return copyText(view, offset, source, position, to);
    return this.writeText(offset, position, to);
  }

  private writeElement(at: number, tag: Tag, token: number, inner: number, start: number, end: number): number {
    const inside = this.buffer.markup(at, tag);
    const after =
      inner > 0 ? this.write(inside, token + 1, token + 1 + inner, start, end) : this.writeText(inside, start, end);
    return this.buffer.markup(after, tag.closing);
  }

  private writeText(at: number, start: number, end: number): number {
    const { buffer } = this;
    const { text, codes, view: source } = this.sheet;
    let offset = at;
    for (let position = start; position < end; ) {
      if (this.special < position) this.special = nextSpecial(this.sheet, position);
      const code = codes[position];
      if (position < this.special) {
        offset = buffer.makeRoom(offset);
        const stop = Math.min(this.special, end, position + CAPACITY - offset);
        offset = copyText(buffer.view, offset, source, position, stop);
        position = stop;
      } else if (code === LESS_THAN || code === AMPERSAND) {
        offset = buffer.markup(offset, code === LESS_THAN ? ESCAPED_LESS_THAN : ESCAPED_AMPERSAND);
        position++;
      } else {
        const from = position;
        while (position < end && codes[position] !== LESS_THAN && codes[position] !== AMPERSAND) position++;
        offset = buffer.insert(offset, text.slice(from, position));
      }
    }
    if (this.special < end) this.special = nextSpecial(this.sheet, end);
    return offset;
  }
}

/** Most texts fit in one word. What is copied beyond the end is overwritten next, or never read. */
function copyText(view: DataView, offset: number, source: DataView, start: number, end: number): number {
  view.setFloat64(offset, source.getFloat64(start, true), true);
  for (let done = WORD; start + done < end; done += WORD) {
    view.setFloat64(offset + done, source.getFloat64(start + done, true), true);
  }
  return offset + end - start;
}
