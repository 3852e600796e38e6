import type { Span } from "@fenceline/tokenizer";
import type { Element, ElementContent, Properties } from "hast";
import type { BlockState } from "../block/block.ts";
import type { Attributes } from "../block/element.ts";
import type { LineState } from "../block/line.ts";
import { type Tag, tagOf } from "./tag.ts";
import type { Writer } from "./walk.ts";

function classList(classes: string): string[] {
  return classes.split(/[\t\n\f\r ]+/).filter(Boolean);
}

/** hast names properties as the DOM does. */
function addProperties(properties: Properties, attributes: Attributes): Properties {
  for (const name in attributes) {
    const value = String(attributes[name]);
    if (name === "class") properties.className = classList(value);
    else if (name === "tabindex") properties.tabIndex = Number(value);
    else properties[name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())] = value;
  }
  return properties;
}

/** The classes of tags that have no other attribute, which is nearly all of them. */
const plainClasses = new WeakMap<Tag, string[]>();

function propertiesOf(tag: Tag): Properties {
  const known = plainClasses.get(tag);
  // Later plugins change nodes in place, so no two nodes share an array.
  if (known) return { className: known.slice() };
  if (Object.keys(tag.attributes).join() === "class") plainClasses.set(tag, classList(tag.attributes.class));
  return addProperties({}, tag.attributes);
}

export class HastWriter implements Writer {
  private readonly source: string;
  /** The children of each open element, after those of an imagined root. */
  private readonly stack: ElementContent[][] = [[]];

  constructor(source: string) {
    this.source = source;
  }

  get result(): Element {
    return this.stack[0][0] as Element;
  }

  private get siblings(): ElementContent[] {
    return this.stack[this.stack.length - 1];
  }

  open(name: string, attributes: Attributes): void {
    this.push(name, addProperties({}, attributes));
  }

  close(): void {
    this.stack.pop();
  }

  text(value: string): void {
    const last = this.siblings.at(-1);
    if (last?.type === "text") last.value += value;
    else this.siblings.push({ type: "text", value });
  }

  openPre({ classes, attributes }: BlockState): void {
    this.push(
      "pre",
      addProperties({ className: classList(classes.join(" ")), tabIndex: 0, translate: "no" }, attributes),
    );
    this.push("code", {});
  }

  openLine({ classes, shownNumber, attributes }: LineState): void {
    const className = classes.length > 0 ? classList(`fl-line ${classes.join(" ")}`) : ["fl-line"];
    this.push(
      "span",
      addProperties(shownNumber < 0 ? { className } : { className, dataLine: String(shownNumber) }, attributes),
    );
  }

  closeLine(newline: boolean): void {
    if (newline) this.text("\n");
    this.close();
  }

  code(spans: Span[], start: number, end: number): void {
    this.append(this.siblings, spans, start, end);
  }

  private push(tagName: string, properties: Properties): void {
    const children: ElementContent[] = [];
    this.siblings.push({ type: "element", tagName, properties, children });
    this.stack.push(children);
  }

  private append(nodes: ElementContent[], spans: Span[], from: number, to: number): ElementContent[] {
    const { source } = this;
    let position = from;
    for (const { kind, start, end, children: inner } of spans) {
      if (position < start) nodes.push({ type: "text", value: source.slice(position, start) });
      const tag = tagOf(kind);
      const children: ElementContent[] = inner
        ? this.append([], inner, start, end)
        : [{ type: "text", value: source.slice(start, end) }];
      nodes.push({ type: "element", tagName: tag.name, properties: propertiesOf(tag), children });
      position = end;
    }
    if (position < to) nodes.push({ type: "text", value: source.slice(position, to) });
    return nodes;
  }
}
