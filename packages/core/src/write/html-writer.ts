import type { Span } from "@fenceline/tokenizer";
import type { BlockState } from "../block/block.ts";
import type { Attributes } from "../block/element.ts";
import type { LineState } from "../block/line.ts";
import { attributesToHtml, escapeAttribute, escapeText, flat, tagOf } from "./tag.ts";
import type { Writer } from "./walk.ts";

/** Opening tags of ordinary lines, by number shown plus one; filled as they are met. */
const lineTags: (string | undefined)[] = new Array(2048);

function lineTag(classes: string, number: number, attributes: string): string {
  return flat('<span class="fl-line', classes, number < 0 ? '"' : `" data-line="${number}"`, attributes, ">");
}

export class HtmlWriter implements Writer {
  html = "";
  private readonly source: string;
  /** The next `<` and the next `&`. Code is written in order, so most slices need no look at all. */
  private nextAngle = -1;
  private nextAmpersand = -1;
  private nextSpecial = -1;

  constructor(source: string) {
    this.source = source;
  }

  open(name: string, attributes: Attributes): void {
    this.html += `<${name}${attributesToHtml(attributes)}>`;
  }

  close(name: string): void {
    if (name !== "input") this.html += `</${name}>`;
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
    } else this.html += lineTags[shownNumber + 1] ??= lineTag("", shownNumber, "");
  }

  closeLine(newline: boolean): void {
    this.html += newline ? "\n</span>" : "</span>";
  }

  code(spans: Span[], start: number, end: number): void {
    this.html = this.append(this.html, spans, start, end);
  }

  private append(before: string, spans: Span[], from: number, to: number): string {
    let html = before;
    let position = from;
    for (let index = 0; index < spans.length; index++) {
      const { kind, start, end, children } = spans[index];
      const tag = tagOf(kind);
      if (position < start) html += this.slice(position, start);
      position = end;
      if (children) {
        html = this.append(html + tag.open, children, start, end) + tag.close;
        continue;
      }
      const code = end - start === 1 ? this.source.charCodeAt(start) : 128;
      if (code < 128) html += tag.aroundCharacter[code] ??= flat(tag.open, this.slice(start, end), tag.close);
      else html = html + tag.open + this.slice(start, end) + tag.close;
    }
    return position < to ? html + this.slice(position, to) : html;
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
