import { Spare } from "@fenceline/tokenizer";

const WORD = 8;
/** Longer markup is not worth a copy as bytes. */
const MAX_MARKUP_LENGTH = 128;
const CAPACITY = 65_536;
/** Room beyond the capacity, so that one check covers a piece of markup or an entity, and the word that ends it. */
const SLACK = 2 * MAX_MARKUP_LENGTH;
/** How many arguments `String.fromCharCode` is given at once. */
const ARGUMENTS = 4096;

/** Not part of the language, so a bare sandbox may lack it. */
const decoder = globalThis.TextDecoder && new TextDecoder();
const wordView = new DataView(new ArrayBuffer(WORD));

/** Up to eight ASCII characters as one number. It is never NaN, whose bits an engine might change, as no byte is high. */
export function wordOf(text: string, from = 0): number {
  for (let index = 0; index < WORD; index++) wordView.setUint8(index, text.charCodeAt(from + index) || 0);
  return wordView.getFloat64(0, true);
}

/** HTML that is written often, ready to be copied eight bytes at a time. */
export class Markup {
  readonly html: string;
  readonly length: number;
  /** Empty if the HTML is long, or not all ASCII. */
  readonly words: number[] = [];

  constructor(html: string) {
    this.html = html;
    this.length = html.length;
    if (html.length > MAX_MARKUP_LENGTH || /[^ -~\n]/.test(html)) return;
    for (let from = 0; from < html.length; from += WORD) this.words.push(wordOf(html, from));
  }
}

const spare = new Spare(() => new HtmlBuffer());

/**
 * Collects HTML as ASCII bytes, which become a string in one step. Any other text is kept as a
 * string beside the offset where it belongs, so nothing is encoded and a lone surrogate survives.
 * Callers hold the offset themselves: each method takes it, and returns the new one.
 */
export class HtmlBuffer {
  readonly bytes = new Uint8Array(CAPACITY + SLACK);
  readonly view = new DataView(this.bytes.buffer);
  /** What was written before the bytes. */
  private html = "";
  private readonly insertOffsets: number[] = [];
  private readonly insertTexts: string[] = [];
  private inserts = 0;

  static take(): HtmlBuffer {
    return spare.take();
  }

  /** How many bytes fit before `makeRoom` is needed. One piece of markup always does. */
  roomAt(offset: number): number {
    return CAPACITY - offset;
  }

  makeRoom(offset: number): number {
    return offset < CAPACITY ? offset : this.flush(offset);
  }

  markup(at: number, { html, length, words }: Markup): number {
    if (words.length === 0) return this.insert(at, html);
    const offset = this.makeRoom(at);
    const { view } = this;
    for (let index = 0; index < words.length; index++) view.setFloat64(offset + index * WORD, words[index], true);
    return offset + length;
  }

  insert(offset: number, html: string): number {
    if (offset === 0) this.html += html;
    else if (this.inserts > 0 && this.insertOffsets[this.inserts - 1] === offset)
      this.insertTexts[this.inserts - 1] += html;
    else {
      this.insertOffsets[this.inserts] = offset;
      this.insertTexts[this.inserts++] = html;
    }
    return offset;
  }

  flush(length: number): 0 {
    const ascii = this.decode(length);
    let { html } = this;
    let position = 0;
    for (let index = 0; index < this.inserts; index++) {
      html += ascii.slice(position, this.insertOffsets[index]) + this.insertTexts[index];
      position = this.insertOffsets[index];
      this.insertTexts[index] = "";
    }
    this.html = html + ascii.slice(position);
    this.inserts = 0;
    return 0;
  }

  /** Returns all that was written, and hands the buffer on. */
  finish(length: number): string {
    this.flush(length);
    const { html } = this;
    this.html = "";
    spare.giveBack(this);
    return html;
  }

  private decode(length: number): string {
    if (decoder) return decoder.decode(this.bytes.subarray(0, length));
    let text = "";
    for (let from = 0; from < length; from += ARGUMENTS) {
      text += String.fromCharCode(...this.bytes.subarray(from, Math.min(from + ARGUMENTS, length)));
    }
    return text;
  }
}
