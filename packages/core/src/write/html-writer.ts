import type { Span } from "@fenceline/tokenizer";
import type { BlockState } from "../block/block.ts";
import type { Attributes } from "../block/element.ts";
import type { LineState } from "../block/line.ts";
import {
  AFTER_CLOSE,
  AFTER_SPACE,
  ASCII,
  attributesToHtml,
  CLOSE,
  escapeAttribute,
  escapeText,
  flat,
  type Tag,
  tagOf,
} from "./tag.ts";
import type { Writer } from "./walk.ts";

const SPACE = 32;
const CHUNK_LENGTH = 30_000;
const LINE_ENDS = ["</span>", "\n</span>", "</span></span>", "</span>\n</span>"];

/** Opening tags of ordinary lines, by number shown plus one; filled as they are met. */
const lineTags: string[] = new Array(2048).fill("");

function lineTag(classes: string, number: number, attributes: string): string {
  return flat('<span class="fl-line', classes, number < 0 ? '"' : `" data-line="${number}"`, attributes, ">");
}

function openWithCharacter(tag: Tag, lead: number, code: number): string {
  const html = flat(tag.openings[lead], escapeText(String.fromCharCode(code)));
  tag.withCharacter ??= new Array(tag.openings.length * ASCII).fill("");
  tag.withCharacter[lead * ASCII + code] = html;
  return html;
}

export class HtmlWriter implements Writer {
  /** What was written before `html`, in chunks that are each one string in memory. */
  private written = "";
  private html = "";
  private owesClose = false;
  private readonly source: string;
  /** The next `<` and the next `&`. Code is written in order, so most slices need no look at all. */
  private nextAngle = -1;
  private nextAmpersand = -1;
  private nextSpecial = -1;

  constructor(source: string) {
    this.source = source;
  }

  get result(): string {
    return this.written + this.html + this.settle();
  }

  open(name: string, attributes: Attributes): void {
    this.html += `${this.settle()}<${name}${attributesToHtml(attributes)}>`;
  }

  close(name: string): void {
    if (name !== "input") this.html += `${this.settle()}</${name}>`;
  }

  text(text: string): void {
    this.html += escapeText(text);
  }

  openPre({ classes, attributes }: BlockState): void {
    const rest = attributesToHtml(attributes);
    this.html += `<pre class="${escapeAttribute(classes.join(" "))}" tabindex="0" translate="no"${rest}><code>`;
  }

  openLine({ classes, shownNumber, attributes }: LineState): void {
    const rest = attributesToHtml(attributes);
    if (classes.length > 0 || rest || shownNumber + 1 >= lineTags.length) {
      this.html += lineTag(classes.length > 0 ? ` ${escapeAttribute(classes.join(" "))}` : "", shownNumber, rest);
    } else this.html += lineTags[shownNumber + 1] ||= lineTag("", shownNumber, "");
  }

  closeLine(newline: boolean): void {
    this.html += LINE_ENDS[(this.owesClose ? 2 : 0) + (newline ? 1 : 0)];
    this.owesClose = false;
    if (this.html.length < CHUNK_LENGTH) return;
    // Reading a character joins the pieces, so they die young and the collector never has to move them.
    this.html.charCodeAt(0);
    this.written += this.html;
    this.html = "";
  }

  code(spans: Span[], start: number, end: number): void {
    this.html = this.append(this.html, spans, start, end);
  }

  /**
   * Most of the time goes into joining strings, so we join as few as we can: a token's `</span>` and
   * a single space after it are held back, and come ready-made with the next token's opening tag.
   */
  private append(before: string, spans: Span[], from: number, to: number): string {
    const { source } = this;
    let html = before;
    let position = from;
    let owesClose = false;
    for (let index = 0; index < spans.length; index++) {
      const { kind, start, end, children } = spans[index];
      let lead = owesClose ? AFTER_CLOSE : 0;
      if (start - position === 1 && source.charCodeAt(position) === SPACE) lead += AFTER_SPACE;
      else if (start > position) {
        html = (owesClose ? html + CLOSE : html) + this.slice(position, start);
        lead = 0;
      }

      const tag = tagOf(kind);
      const code = end - start === 1 && !children ? source.charCodeAt(start) : ASCII;
      if (code < ASCII) html += tag.withCharacter?.[lead * ASCII + code] || openWithCharacter(tag, lead, code);
      else if (!children) html = html + tag.openings[lead] + this.slice(start, end);
      else {
        html = this.append(html + tag.openings[lead], children, start, end);
        if (this.owesClose) html += CLOSE;
      }
      owesClose = tag.name === "span";
      if (!owesClose) html += `</${tag.name}>`;
      position = end;
    }
    this.owesClose = owesClose && position === to;
    return position < to ? (owesClose ? html + CLOSE : html) + this.slice(position, to) : html;
  }

  /** Writes the `</span>` that was held back, before anything but a line's end. */
  private settle(): string {
    const owed = this.owesClose ? CLOSE : "";
    this.owesClose = false;
    return owed;
  }

  private slice(start: number, end: number): string {
    return end <= this.nextSpecial ? this.source.slice(start, end) : this.escapedSlice(start, end);
  }

  private escapedSlice(start: number, end: number): string {
    const { source } = this;
    let html = "";
    for (let position = start; ; ) {
      if (this.nextAngle < position) this.nextAngle = this.find("<", position);
      if (this.nextAmpersand < position) this.nextAmpersand = this.find("&", position);
      const special = Math.min(this.nextAngle, this.nextAmpersand);
      this.nextSpecial = special;
      if (special >= end) return html + source.slice(position, end);
      html += source.slice(position, special) + (special === this.nextAngle ? "&lt;" : "&amp;");
      position = special + 1;
    }
  }

  private find(char: string, from: number): number {
    const found = this.source.indexOf(char, from);
    return found < 0 ? this.source.length : found;
  }
}
