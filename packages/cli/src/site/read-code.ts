// Takes a highlighter's markup back to the author's text, and keeps what it said of the lines.
import type { Mark } from "@fenceline/core";
import { type AnyNode, type Element, isTag, isText } from "domhandler";
import { contentOf, hasClass, isNumbers, textOf } from "./dom.ts";
import type { FoundBlock } from "./find-blocks.ts";

const NUMBER_CLASS = /^(?:ln|lnt|linenos?|giallo-ln)$/;
/** Chroma's and Pygments' line numbers, when they write styles and no classes. */
const NUMBER_STYLE = /user-select: ?none|padding-left: ?5px/;
const HIGHLIGHT_CLASS = /^(?:hl|hll|.+-hl)$/;
const TABLE_PARTS = new Set(["table", "tbody", "tr"]);
const MARKS = new Set(["mark", "ins", "del"]);
/** Elements of which nothing but a look is lost when only their text is kept. */
const TEXT_ONLY = /^(?:span|a|pre|code|div|td|b|i|u|em|strong|var|kbd|samp|font|wbr)$/;

export class CodeReader {
  text = "";
  readonly marks: Mark[] = [];
  readonly highlighted: number[] = [];
  /** mdBook's lines that only make an example compile. */
  readonly folded: number[] = [];
  /** Ids that links may lead to, by line. */
  readonly lineIds: Record<number, string> = {};
  /** The number that the first line shows, if lines have numbers. */
  firstNumber: number | undefined = undefined;
  /** The name of an element that a block of ours has no place for, such as an image. */
  foreign: string | undefined = undefined;
  private line = 1;
  private atLineStart = true;

  constructor({ body, gutter }: FoundBlock) {
    if (gutter) this.readNumbers(gutter);
    this.readChildren(body);
  }

  private readChildren(element: Element): void {
    const children = TABLE_PARTS.has(element.name) ? contentOf(element) : element.children;
    for (const [index, child] of children.entries()) {
      if (isText(child)) {
        // A browser drops a line end straight after `<pre>`.
        this.add(index === 0 && element.name === "pre" ? child.data.replace(/^\n/, "") : child.data);
      } else if (isGutter(child, index === 0 && children.length === 2)) this.readNumbers(child as Element);
      else if (isTag(child)) this.readElement(child);
    }
  }

  private readElement(element: Element): void {
    const { name, attribs } = element;
    const [start, firstLine, beganLine] = [this.text.length, this.line, this.atLineStart];
    if (name === "a" && attribs.id) this.lineIds[firstLine] ??= attribs.id;
    this.readChildren(element);
    if (name === "br" || (name === "tr" && (!this.atLineStart || this.line === firstLine))) this.add("\n");
    if (name === "span" && attribs.style === undefined && !/hl|boring/.test(attribs.class ?? "")) return;

    const end = this.text.length;
    const endsLine = this.atLineStart && end > start;
    const addLinesTo = (lines: number[]): void => {
      for (let line = firstLine; line <= this.line - Number(endsLine); line++) lines.push(line);
    };
    if (isHighlight(element, beganLine && endsLine)) addLinesTo(this.highlighted);
    else if (hasClass(element, /^boring$/)) addLinesTo(this.folded);
    else if (MARKS.has(name)) this.marks.push({ start, end, type: name as Mark["type"] });
    else if (name === "a" && attribs.href && end > start)
      this.marks.push({ start, end, href: attribs.href, description: attribs.title });
    else if (name !== "br" && !TEXT_ONLY.test(name) && !TABLE_PARTS.has(name)) this.foreign ??= name;
  }

  private add(text: string): void {
    if (!text) return;
    this.text += text;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.line++;
    this.atLineStart = text.endsWith("\n");
  }

  /** One line's number, or a column of them from the present line on. */
  private readNumbers(gutter: Element): void {
    const first = /\d{1,9}/.exec(gutter.attribs["data-linenos"] ?? textOf(gutter));
    if (first) this.firstNumber ??= Math.max(0, Number(first[0]) - this.line + 1);
    const visit = (node: AnyNode): void => {
      if (!isTag(node)) return;
      const line = Number(textOf(node)) - (this.firstNumber ?? 1) + 1;
      if (node.attribs.id && line >= 1) this.lineIds[line] ??= node.attribs.id;
      node.children.forEach(visit);
    };
    visit(gutter);
  }
}

function isGutter(node: AnyNode, isFirstOfTwo: boolean): boolean {
  if (!isTag(node)) return false;
  const looksIt =
    node.name === "td"
      ? isFirstOfTwo
      : node.name === "span" && (hasClass(node, NUMBER_CLASS) || NUMBER_STYLE.test(node.attribs.style ?? ""));
  return looksIt && isNumbers(node);
}

/** A token can have a background too, so one counts only on whole lines. */
function isHighlight(element: Element, holdsWholeLines: boolean): boolean {
  const { style = "" } = element.attribs;
  if (hasClass(element, HIGHLIGHT_CLASS)) return true;
  if (element.name === "mark") return holdsWholeLines;
  const isLine = holdsWholeLines || /display: ?(?:flex|block)/.test(style) || hasClass(element, /^giallo-l$/);
  return element.name === "span" && isLine && style.includes("background");
}
