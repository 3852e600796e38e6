import type { Sheet } from "@fenceline/tokenizer";
import type { BlockState } from "../block/block.ts";
import type { Attributes } from "../block/element.ts";
import type { LineState } from "../block/line.ts";
import { HtmlBuffer, MAX_MARKUP_LENGTH, Markup } from "./html-buffer.ts";
import { writeCode } from "./html-code.ts";
import { attributesToHtml, escapeAttribute, escapeText } from "./tag.ts";
import type { Writer } from "./walk.ts";

const [HYPHEN, ZERO, LOWER_A, LOWER_Z] = [45, 48, 97, 122];
/** Lines up to this number have their opening tag ready-made, once it has been met. */
const READY_LINES = 256;
const BEFORE_CLASSES = new Markup('<pre class="');
const AFTER_CLASSES = new Markup('" tabindex="0" translate="no"');
const SPACE = new Markup(" ");
const END_OF_TAG = new Markup(">");
const CLOSE_PRE = new Markup("</pre>");
const OPEN_CODE = new Markup("<code>");
const CLOSE_CODE = new Markup("</code>");
const PLAIN_LINE = new Markup('<span class="fl-line">');
const BEFORE_NUMBER = new Markup('<span class="fl-line" data-line="');
const AFTER_NUMBER = new Markup('">');
const LINE_END = new Markup("\n</span>");
const LAST_LINE_END = new Markup("</span>");

const lineTags = new Array<Markup | undefined>(READY_LINES).fill(undefined);

export class HtmlWriter implements Writer<string> {
  private readonly buffer = HtmlBuffer.take();
  private offset = 0;

  finish(): string {
    return this.buffer.finish(this.offset);
  }

  open(name: string, attributes: Attributes): void {
    this.insert(`<${name}${attributesToHtml(attributes)}>`);
  }

  close(name: string): void {
    if (name === "pre") this.markup(CLOSE_PRE);
    else if (name !== "input") this.insert(`</${name}>`);
  }

  text(text: string): void {
    this.insert(escapeText(text));
  }

  openPre({ classes, attributes }: BlockState): void {
    const rest = attributesToHtml(attributes);
    this.markup(BEFORE_CLASSES);
    for (let index = 0; index < classes.length; index++) {
      if (index > 0) this.markup(SPACE);
      this.attributeText(String(classes[index]));
    }
    this.markup(AFTER_CLASSES);
    if (rest) this.insert(rest);
    this.markup(END_OF_TAG);
  }

  openCode(): void {
    this.markup(OPEN_CODE);
  }

  closeCode(): void {
    this.markup(CLOSE_CODE);
  }

  openLine({ ownClasses, shownNumber, ownAttributes }: LineState): void {
    const rest = ownAttributes ? attributesToHtml(ownAttributes) : "";
    if (ownClasses?.length || rest) {
      const classes = ownClasses?.length ? ` ${escapeAttribute(ownClasses.join(" "))}` : "";
      this.insert(`<span class="fl-line${classes}"${shownNumber < 0 ? "" : ` data-line="${shownNumber}"`}${rest}>`);
    } else if (shownNumber < 0) this.markup(PLAIN_LINE);
    else if (shownNumber < READY_LINES) {
      lineTags[shownNumber] ??= new Markup(BEFORE_NUMBER.html + shownNumber + AFTER_NUMBER.html);
      this.markup(lineTags[shownNumber]);
    } else {
      this.markup(BEFORE_NUMBER);
      this.offset = writeDigits(this.buffer.bytes, this.offset, shownNumber);
      this.markup(AFTER_NUMBER);
    }
  }

  closeLine(newline: boolean): void {
    this.markup(newline ? LINE_END : LAST_LINE_END);
  }

  code(sheet: Sheet, first: number, last: number, start: number, end: number): void {
    this.offset = writeCode(this.buffer, this.offset, sheet, first, last, start, end);
  }

  /** Short and ordinary text goes in as bytes, so that a plain block is one string with nothing to join. */
  private attributeText(text: string): void {
    const { bytes } = this.buffer;
    const offset = this.buffer.makeRoom(this.offset);
    let length = 0;
    for (; length < text.length && length < MAX_MARKUP_LENGTH; length++) {
      const code = text.charCodeAt(length);
      if (code > LOWER_Z || (code < LOWER_A && code !== HYPHEN)) break;
      bytes[offset + length] = code;
    }
    this.offset = offset + length;
    if (length < text.length) this.insert(escapeAttribute(text.slice(length)));
  }

  private markup(markup: Markup): void {
    this.offset = this.buffer.markup(this.offset, markup);
  }

  private insert(html: string): void {
    this.buffer.insert(this.offset, html);
  }
}

function writeDigits(bytes: Uint8Array, offset: number, number: number): number {
  let end = offset + 1;
  for (let power = 10; power <= number; power *= 10) end++;
  for (let at = end - 1, rest = number; at >= offset; at--, rest = Math.floor(rest / 10))
    bytes[at] = ZERO + (rest % 10);
  return end;
}
