// Takes a highlighter's markup back to the author's text, and keeps what it said of the lines.
import type { Mark } from "@fenceline/core";
import { type Element, isTag, isText } from "domhandler";
import { contentOf, textOf, visit } from "../dom.ts";
import type { Listing, Role } from "./reader.ts";

/** Highlighters nest a few elements, and a grammar's scopes a few dozen. */
export const MAX_DEPTH = 200;

/** An element to write again around a part of the text. */
export interface Kept {
  start: number;
  end: number;
  name: string;
  attributes: Record<string, string>;
}

/** The comment that hid a callout from the compiler. `--` and `;;` stay, since in many languages they are code. */
const CALLOUT_GUARD = /(?:(?<!\S)(?:\/\/|#) ?|<!--)$/;

export class Code {
  text = "";
  isColoured = false;
  readonly marks: Mark[] = [];
  readonly kept: Kept[] = [];
  readonly highlighted: number[] = [];
  readonly folded: number[] = [];
  /** Ids that links may lead to, by line. */
  readonly lineIds = new Map<number, string>();
  /** The number that the first line shows, if lines have numbers. */
  firstNumber: number | undefined;
  /** The first element that the reader does not know. With one, or if it is too deep, the rest is not to be used. */
  unknown: Element | undefined;
  isTooDeep = false;
  private line = 1;
  private atLineStart = true;
  /** What the next text may begin with that belongs to a callout. */
  private guardEnd = "";
  private readonly roleOf: Listing["roleOf"];

  constructor({ layers, roleOf, firstNumber }: Listing, gutter: Element | undefined) {
    this.roleOf = roleOf;
    this.firstNumber = firstNumber;
    if (gutter) this.readNumbers(gutter);
    this.readChildren(layers[layers.length - 1], false, 0);
  }

  private readChildren(element: Element, isTable: boolean, depth: number): void {
    this.isTooDeep ||= depth > MAX_DEPTH;
    for (const child of isTable ? contentOf(element) : element.children) {
      if (this.unknown || this.isTooDeep) return;
      if (isTag(child)) this.readElement(child, depth + 1);
      // A browser drops a line end straight after `<pre>`.
      else if (isText(child))
        this.add(!child.prev && element.name === "pre" ? child.data.replace(/^\n/, "") : child.data);
    }
  }

  private readElement(element: Element, depth: number): void {
    const role = this.roleOf(element);
    if (role === undefined) this.unknown = element;
    else if (role === "numbers") this.readNumbers(element);
    else if (role === "callout") this.readCallout(element);
    else if (role !== "nothing") {
      const [start, firstLine, beganLine] = [this.text.length, this.line, this.atLineStart];
      const { id } = element.attribs;
      // Where a line has both a span and an anchor, links lead to the anchor.
      if (id && (element.name === "a" || !this.lineIds.has(firstLine))) this.lineIds.set(firstLine, id);
      this.readChildren(element, role === "rows" || element.name === "tr", depth);
      if (role === "break" || (role === "line" && (!this.atLineStart || this.line === firstLine))) this.add("\n");
      if (role === "token" || role === "hook") this.isColoured = true;
      if (role !== "token" && this.text.length > start) this.keep(element, role, start, firstLine, beganLine);
    }
  }

  /** Notes what an element says of the text that has just been read. */
  private keep({ name, attribs }: Element, role: Role, start: number, firstLine: number, beganLine: boolean): void {
    const end = this.text.length;
    const isWholeLines = beganLine && this.atLineStart;
    const addLinesTo = (lines: number[]): void => {
      for (let line = firstLine; line <= this.line - Number(this.atLineStart); line++) lines.push(line);
    };
    if (role === "highlight" || (isWholeLines && (role === "tint" || name === "mark"))) addLinesTo(this.highlighted);
    else if (role === "fold") addLinesTo(this.folded);
    else if (role === "mark") this.marks.push({ start, end, type: name as Mark["type"] });
    else if (role === "link" && attribs.href)
      this.marks.push({ start, end, href: attribs.href, description: attribs.title });
    else if (role === "emphasis") this.kept.push({ start, end, name, attributes: { class: "fl-site-emphasis" } });
    else if (role === "hook") this.kept.push({ start, end, name, attributes: { class: attribs.class } });
  }

  private add(given: string): void {
    const text = this.guardEnd && given.startsWith(this.guardEnd) ? given.slice(this.guardEnd.length) : given;
    this.guardEnd = "";
    if (!text) return;
    this.text += text;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.line++;
    this.atLineStart = text.endsWith("\n");
  }

  /** A callout is no part of the text, so it hangs on the last character before it. */
  private readCallout(element: Element): void {
    const { attribs, name } = element;
    const number = attribs["data-value"] ?? attribs.alt ?? textOf(element).replace(/\D/g, "");
    const lineStart = this.text.lastIndexOf("\n") + 1;
    const line = this.text.slice(lineStart);
    // With icons, Asciidoctor has taken the guard out already.
    const guard = name === "b" ? (CALLOUT_GUARD.exec(line.slice(-5))?.[0] ?? "") : "";
    if (guard.startsWith("<")) this.guardEnd = "-->";
    this.text = this.text.slice(0, lineStart) + (line.slice(0, line.length - guard.length).trimEnd() || " ");
    this.atLineStart = false;
    const end = this.text.length;
    const before = this.kept.at(-1);
    if (before?.end === end && before.attributes["data-callout"]) before.attributes["data-callout"] += ` ${number}`;
    else this.kept.push({ start: end - 1, end, name: "span", attributes: { "data-callout": number } });
  }

  /** One line's number, or a column of them from the present line on. */
  private readNumbers(gutter: Element): void {
    const first = /\d{1,9}/.exec(gutter.attribs["data-linenos"] ?? textOf(gutter));
    if (first) this.firstNumber ??= Math.max(0, Number(first[0]) - this.line + 1);
    const keepId = ({ attribs }: Element, line: number): void => {
      if (line >= 1 && !this.lineIds.has(line)) this.lineIds.set(line, attribs.id);
    };
    if (gutter.attribs.id) keepId(gutter, this.line);
    visit(gutter, (node) => {
      if (isTag(node) && node.attribs.id) keepId(node, Number(textOf(node)) - (this.firstNumber ?? 1) + 1);
      return true;
    });
  }
}
