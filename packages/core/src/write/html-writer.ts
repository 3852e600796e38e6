import type { Sheet } from "@fenceline/tokenizer";
import type { BlockState } from "../block/block.ts";
import type { Attributes } from "../block/element.ts";
import type { LineState } from "../block/line.ts";
import type { Size } from "../block/size.ts";
import { HtmlBuffer, Markup } from "./html-buffer.ts";
import { CodeWriter } from "./html-code.ts";
import { attributesToHtml, classMarkup, escapeAttribute, escapeText } from "./tag.ts";
import type { Writer } from "./walk.ts";

const ZERO = 48;
/** Lines up to this number have their opening tag ready-made, once it has been met. */
const READY_LINES = 256;
const BEFORE_CLASSES = new Markup('<pre class="');
const AFTER_CLASSES = new Markup('" tabindex="0" translate="no"');
const SPACE = new Markup(" ");
const END_OF_TAG = new Markup(">");
const CLOSE_PRE = new Markup("</pre>");
const OPEN_CODE = new Markup("<code>");
const BEFORE_ROWS = new Markup('<code data-rows="');
const BEFORE_COLUMNS = new Markup('" data-columns="');
const CLOSE_CODE = new Markup("</code>");
const PLAIN_LINE = new Markup('<span class="fl-line">');
const BEFORE_NUMBER = new Markup('<span class="fl-line" data-line="');
const AFTER_NUMBER = new Markup('">');
const LINE_END = new Markup("\n</span>");
const LAST_LINE_END = new Markup("</span>");

/** By the number shown, from -1 for none. */
const lineTags: (Markup | undefined)[] = [PLAIN_LINE, ...new Array(READY_LINES).fill(undefined)];

export class HtmlWriter implements Writer<string> {
  private readonly buffer = HtmlBuffer.take();
  private offset = 0;
  private codeWriter: CodeWriter | undefined = undefined;
  /** Some text holds `]]>`, which ends a CDATA section. Searching the source is quicker than searching the HTML. */
  private mayEndSection = false;

  finish(): string {
    const html = this.drain();
    this.buffer.release();
    return html;
  }

  /** Returns what was written since the last time. */
  drain(): string {
    const html = this.buffer.drain(this.offset);
    this.offset = 0;
    // XML forbids it in text. Attributes escape every `>`, and no tag ends so.
    return this.mayEndSection ? html.replaceAll("]]>", "]]&gt;") : html;
  }

  open(name: string, attributes: Attributes): void {
    this.insert(`<${name}${attributesToHtml(attributes)}${name === "input" ? "/>" : ">"}`);
  }

  close(name: string): void {
    if (name === "pre") this.markup(CLOSE_PRE);
    else if (name !== "input") this.insert(`</${name}>`);
  }

  text(text: string): void {
    if (text.includes(">")) this.mayEndSection = true;
    this.insert(escapeText(text));
  }

  openPre({ classes, attributes }: BlockState): void {
    const rest = attributesToHtml(attributes);
    this.markup(BEFORE_CLASSES);
    for (let index = 0; index < classes.length; index++) {
      if (index > 0) this.markup(SPACE);
      this.markup(classMarkup(classes[index]));
    }
    this.markup(AFTER_CLASSES);
    if (rest) this.insert(rest);
    this.markup(END_OF_TAG);
  }

  openCode(size: Size | undefined): void {
    if (size) {
      this.numberAfter(BEFORE_ROWS, size.rows);
      this.numberAfter(BEFORE_COLUMNS, size.columns);
    }
    this.markup(size ? AFTER_NUMBER : OPEN_CODE);
  }

  closeCode(): void {
    this.markup(CLOSE_CODE);
  }

  openLine({ ownClasses, shownNumber, ownAttributes }: LineState): void {
    const ready = ownClasses || ownAttributes || shownNumber >= READY_LINES ? undefined : lineTags[shownNumber + 1];
    if (ready) this.offset = this.buffer.markup(this.offset, ready);
    else this.openOtherLine(ownClasses, shownNumber, ownAttributes);
  }

  private openOtherLine(ownClasses: string[] | undefined, shownNumber: number, ownAttributes?: Attributes): void {
    const rest = ownAttributes ? attributesToHtml(ownAttributes) : "";
    if (ownClasses?.length || rest) {
      const classes = ownClasses?.length ? ` ${escapeAttribute(ownClasses.join(" "))}` : "";
      this.insert(`<span class="fl-line${classes}"${shownNumber < 0 ? "" : ` data-line="${shownNumber}"`}${rest}>`);
    } else if (shownNumber < READY_LINES) {
      const tag = lineTags[shownNumber + 1] ?? new Markup(BEFORE_NUMBER.html + shownNumber + AFTER_NUMBER.html);
      lineTags[shownNumber + 1] = tag;
      this.markup(tag);
    } else {
      this.numberAfter(BEFORE_NUMBER, shownNumber);
      this.markup(AFTER_NUMBER);
    }
  }

  closeLine(newline: boolean): void {
    this.offset = this.buffer.markup(this.offset, newline ? LINE_END : LAST_LINE_END);
  }

  code(sheet: Sheet, first: number, last: number, start: number, end: number): void {
    if (this.codeWriter?.sheet !== sheet) {
      this.codeWriter = new CodeWriter(this.buffer, sheet);
      if (sheet.text.includes("]]>")) this.mayEndSection = true;
    }
    this.offset = this.codeWriter.write(this.offset, first, last, start, end);
  }

  private markup(markup: Markup): void {
    this.offset = this.buffer.markup(this.offset, markup);
  }

  private numberAfter(markup: Markup, number: number): void {
    this.offset = writeDigits(this.buffer.bytes, this.buffer.markup(this.offset, markup), number);
  }

  private insert(html: string): void {
    this.offset = this.buffer.insert(this.offset, html);
  }
}

function writeDigits(bytes: Uint8Array, offset: number, number: number): number {
  let end = offset + 1;
  for (let power = 10; power <= number; power *= 10) end++;
  for (let at = end - 1, rest = number; at >= offset; at--, rest = Math.floor(rest / 10))
    bytes[at] = ZERO + (rest % 10);
  return end;
}
