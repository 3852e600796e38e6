import { NON_ASCII, type Sheet } from "@fenceline/tokenizer";
import type { BlockState } from "../block/block.ts";
import type { Attributes } from "../block/element.ts";
import type { LineState } from "../block/line.ts";
import { HtmlBuffer, Markup, wordOf } from "./html-buffer.ts";
import { attributesToHtml, escapeAttribute, escapeText, tagOf } from "./tag.ts";
import type { Writer } from "./walk.ts";

const AMPERSAND = 38;
const LESS_THAN = 60;
const ZERO = 48;
const ESCAPED_AMPERSAND = new Markup("&amp;");
const ESCAPED_LESS_THAN = new Markup("&lt;");
const CLOSE_SPAN = wordOf("</span>");
const CLOSE_SPAN_LENGTH = "</span>".length;
const OPEN_CODE = new Markup("<code>");
const CLOSE_CODE = new Markup("</code>");
const PLAIN_LINE = new Markup('<span class="fl-line">');
const BEFORE_NUMBER = new Markup('<span class="fl-line" data-line="');
const AFTER_NUMBER = new Markup('">');
const LINE_END = new Markup("\n</span>");
const LAST_LINE_END = new Markup("</span>");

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
    if (name !== "input") this.insert(`</${name}>`);
  }

  text(text: string): void {
    this.insert(escapeText(text));
  }

  openPre({ classes, attributes }: BlockState): void {
    const rest = attributesToHtml(attributes);
    this.insert(`<pre class="${escapeAttribute(classes.join(" "))}" tabindex="0" translate="no"${rest}>`);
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
    else {
      this.markup(BEFORE_NUMBER);
      this.offset = writeDigits(this.buffer.bytes, this.offset, shownNumber);
      this.markup(AFTER_NUMBER);
    }
  }

  closeLine(newline: boolean): void {
    this.markup(newline ? LINE_END : LAST_LINE_END);
  }

  code(sheet: Sheet, first: number, last: number, start: number, end: number): void {
    this.offset = writeTokens(this.buffer, this.offset, sheet, first, last, start, end);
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

function writeTokens(
  buffer: HtmlBuffer,
  at: number,
  sheet: Sheet,
  first: number,
  last: number,
  from: number,
  to: number,
): number {
  const { tokens } = sheet;
  let offset = at;
  let position = from;
  for (let token = first; token < last; ) {
    const start = tokens.start(token);
    const end = tokens.end(token);
    const next = tokens.next(token);
    const { opening, closing } = tagOf(tokens.kind(token));
    if (position < start) offset = writeText(buffer, offset, sheet, position, start);
    offset = buffer.markup(offset, opening);
    if (next === token + 1) offset = writeText(buffer, offset, sheet, start, end);
    else offset = writeTokens(buffer, offset, sheet, token + 1, next, start, end);
    if (closing) offset = buffer.markup(offset, closing);
    else {
      offset = buffer.makeRoom(offset);
      buffer.view.setFloat64(offset, CLOSE_SPAN, true);
      offset += CLOSE_SPAN_LENGTH;
    }
    position = end;
    token = next;
  }
  return position < to ? writeText(buffer, offset, sheet, position, to) : offset;
}

/** Small enough to be inlined: it leaves all that is unusual to `writeAnyText`. */
function writeText(buffer: HtmlBuffer, at: number, sheet: Sheet, start: number, end: number): number {
  if (end - start > buffer.roomAt(at)) return writeAnyText(buffer, at, sheet, start, end);
  const { bytes } = buffer;
  const { codes } = sheet;
  let offset = at;
  for (let position = start; position < end; position++) {
    const code = codes[position];
    if (code === LESS_THAN || code === AMPERSAND || code === NON_ASCII) {
      return writeAnyText(buffer, offset, sheet, position, end);
    }
    bytes[offset++] = code;
  }
  return offset;
}

function writeAnyText(buffer: HtmlBuffer, at: number, { text, codes }: Sheet, start: number, end: number): number {
  let offset = at;
  for (let position = start; position < end; ) {
    const code = codes[position];
    if (code === NON_ASCII) {
      const from = position;
      while (position < end && codes[position] !== LESS_THAN && codes[position] !== AMPERSAND) position++;
      buffer.insert(offset, text.slice(from, position));
      continue;
    }
    if (code === LESS_THAN) offset = buffer.markup(offset, ESCAPED_LESS_THAN);
    else if (code === AMPERSAND) offset = buffer.markup(offset, ESCAPED_AMPERSAND);
    else {
      offset = buffer.makeRoom(offset);
      buffer.bytes[offset++] = code;
    }
    position++;
  }
  return offset;
}
