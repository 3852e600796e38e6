import type { Sheet } from "@fenceline/tokenizer";
import type { Element, ElementContent, Properties } from "hast";
import type { BlockState } from "../block/block.ts";
import type { Attributes } from "../block/element.ts";
import type { LineState } from "../block/line.ts";
import type { Size } from "../block/size.ts";
import { type Tag, tagOf } from "./tag.ts";
import type { Writer } from "./walk.ts";

function classList(classes: string): string[] {
  return classes.split(/[\t\n\f\r ]+/).filter(Boolean);
}

const isOneClass = (name: string): boolean => typeof name === "string" && /^\S+$/.test(name);

/** hast names properties as the DOM does. */
function addProperties(properties: Properties, attributes: Attributes): Properties {
  for (const name in attributes) {
    const value = String(attributes[name]);
    if (name === "class") properties.className = classList(value);
    else if (name === "tabindex") properties.tabIndex = Number(value);
    else if (name === "hidden" && value === "") properties.hidden = true;
    else if (!/^(?:data|aria)-/.test(name)) properties[name] = value;
    else properties[name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())] = value;
  }
  return properties;
}

function propertiesOf(tag: Tag): Properties {
  const known = tag.onlyClasses;
  // Later plugins change nodes in place, so no two nodes share an array.
  if (known) return { className: known.length === 2 ? [known[0], known[1]] : known.slice() };
  if (Object.keys(tag.attributes).join() === "class") tag.onlyClasses = classList(tag.attributes.class);
  return addProperties({}, tag.attributes);
}

export class HastWriter implements Writer<Element> {
  /** The children of each open element, after those of an imagined root. */
  private readonly stack: ElementContent[][] = [[]];

  finish(): Element {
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
    const { siblings } = this;
    const last = siblings.length > 0 ? siblings[siblings.length - 1] : undefined;
    if (last?.type === "text") last.value += value;
    else siblings.push({ type: "text", value });
  }

  openPre({ classes, attributes }: BlockState): void {
    const className = classes.every(isOneClass) ? classes.slice() : classList(classes.join(" "));
    this.push("pre", addProperties({ className, tabIndex: 0, translate: "no" }, attributes));
  }

  openCode(size: Size | undefined): void {
    this.push("code", size ? { dataRows: String(size.rows), dataColumns: String(size.columns) } : {});
  }

  closeCode(): void {
    this.close();
  }

  openLine({ ownClasses, shownNumber, ownAttributes }: LineState): void {
    const className = ownClasses ? classList(`fl-line ${ownClasses.join(" ")}`) : ["fl-line"];
    const properties = shownNumber < 0 ? { className } : { className, dataLine: String(shownNumber) };
    this.push("span", ownAttributes ? addProperties(properties, ownAttributes) : properties);
  }

  closeLine(newline: boolean): void {
    if (newline) this.text("\n");
    this.close();
  }

  code(sheet: Sheet, first: number, last: number, start: number, end: number): void {
    appendCode(this.siblings, sheet, first, last, start, end);
  }

  private push(tagName: string, properties: Properties): void {
    const children: ElementContent[] = [];
    this.siblings.push({ type: "element", tagName, properties, children });
    this.stack.push(children);
  }
}

function appendCode(
  nodes: ElementContent[],
  sheet: Sheet,
  first: number,
  last: number,
  from: number,
  to: number,
): ElementContent[] {
  const { text, tokens } = sheet;
  let position = from;
  for (let token = first; token < last; token = tokens.next(token)) {
    const start = tokens.start(token);
    const end = tokens.end(token);
    if (position < start) nodes.push({ type: "text", value: text.slice(position, start) });
    const tag = tagOf(tokens.kind(token));
    const children: ElementContent[] =
      tokens.next(token) === token + 1 && start < end
        ? [{ type: "text", value: text.slice(start, end) }]
        : appendCode([], sheet, token + 1, tokens.next(token), start, end);
    nodes.push({ type: "element", tagName: tag.name, properties: propertiesOf(tag), children });
    position = end;
  }
  if (position < to) nodes.push({ type: "text", value: text.slice(position, to) });
  return nodes;
}
