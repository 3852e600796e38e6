import { Spare } from "@fenceline/tokenizer";

export const WORD = 8;
/** Most opening tags fit in four words, which are copied without a loop. */
const USUAL_LENGTH = 4 * WORD;
/** Longer markup is not worth a copy as bytes. */
const MAX_MARKUP_LENGTH = 128;
/** A full buffer makes a string so large that the collector never moves it. */
export const CAPACITY = 262_144;
/** Room beyond the capacity, so that one check covers a piece of markup or an entity, and the word that ends it. */
const SLACK = 2 * MAX_MARKUP_LENGTH;
const MAX_INSERTS = 1000;
const ANYTHING = /^/;
/** How many arguments `String.fromCharCode` is given at once. */
const ARGUMENTS = 4096;

/** Not part of the language, so a bare sandbox may lack it. */
const decoder = globalThis.TextDecoder && new TextDecoder();
const wordView = new DataView(new ArrayBuffer(WORD));

/** Up to eight ASCII characters as one number. It is never NaN, whose bits an engine might change, as no byte is high. */
export function wordOf(text: string, from = 0): number {
  for (let index = 0; index < WORD; index++)
    wordView.setUint8(index, from + index < text.length ? text.charCodeAt(from + index) : 0);
  return wordView.getFloat64(0, true);
}

/** HTML that is written often, ready to be copied eight bytes at a time. */
export class Markup {
  readonly html: string;
  readonly length: number;
  /** False if the HTML is long or not all ASCII; the words then mean nothing. */
  readonly hasWords: boolean;
  readonly first: number;
  readonly second: number;
  readonly third: number;
  readonly fourth: number;
  readonly laterWords: number[] = [];

  constructor(html: string) {
    this.html = html;
    this.length = html.length;
    this.hasWords = html.length <= MAX_MARKUP_LENGTH && !/[^ -~\n]/.test(html);
    this.first = wordOf(html, 0);
    this.second = wordOf(html, WORD);
    this.third = wordOf(html, 2 * WORD);
    this.fourth = wordOf(html, 3 * WORD);
    for (let from = USUAL_LENGTH; this.hasWords && from < html.length; from += WORD)
      this.laterWords.push(wordOf(html, from));
  }
}

/** Needs `hasWords`, and an offset below the capacity. */
export function copyWords(view: DataView, offset: number, markup: Markup): number {
  view.setFloat64(offset, markup.first, true);
  const { length } = markup;
  if (length <= WORD) return offset + length;
  view.setFloat64(offset + WORD, markup.second, true);
  view.setFloat64(offset + 2 * WORD, markup.third, true);
  view.setFloat64(offset + 3 * WORD, markup.fourth, true);
  for (let done = USUAL_LENGTH, index = 0; done < length; done += WORD)
    view.setFloat64(offset + done, markup.laterWords[index++], true);
  return offset + length;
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

  makeRoom(offset: number): number {
    return offset < CAPACITY ? offset : this.flush(offset);
  }

  markup(offset: number, markup: Markup): number {
    return markup.hasWords ? copyWords(this.view, this.makeRoom(offset), markup) : this.insert(offset, markup.html);
  }

  insert(offset: number, html: string): number {
    if (this.inserts === MAX_INSERTS) return this.insert(this.flush(offset), html);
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
    const html = this.takePieces(length);
    // A search joins the pieces, which the collector would otherwise move again and again while a long block is written.
    ANYTHING.test(html);
    this.html += html;
    return 0;
  }

  /** Returns all that was written, and starts again from offset zero. */
  drain(length: number): string {
    const html = this.html + this.takePieces(length);
    this.html = "";
    return html;
  }

  /** Hands on a buffer that has been drained. */
  release(): void {
    spare.giveBack(this);
  }

  private takePieces(length: number): string {
    const ascii = this.decode(length);
    if (this.inserts === 0) return ascii;
    let html = "";
    let position = 0;
    for (let index = 0; index < this.inserts; index++) {
      html += ascii.slice(position, this.insertOffsets[index]) + this.insertTexts[index];
      position = this.insertOffsets[index];
      this.insertTexts[index] = "";
    }
    this.inserts = 0;
    return html + ascii.slice(position);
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
