import { type Kind, typesOf } from "@fenceline/tokenizer";
import type { Attributes } from "../block/element.ts";
import { Markup } from "./html-buffer.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeText(text: string): string {
  return text.replace(/[&<]/g, (char) => ENTITIES[char]);
}

export function escapeAttribute(value: string): string {
  return /[&<>"]/.test(value) ? value.replace(/[&<>"]/g, (char) => ENTITIES[char]) : value;
}

// Names come from plugins, which might take them from an author's text.
function checkName(name: string): string {
  if (!/^[a-z][a-z\d-]*$/i.test(name)) throw new Error(`"${name}" cannot be the name of an element or attribute.`);
  return name;
}

export function attributesToHtml(attributes: Attributes): string {
  let html = "";
  for (const name in attributes) html += ` ${checkName(name)}="${escapeAttribute(String(attributes[name]))}"`;
  return html;
}

/** The element of a kind of token or mark, with its HTML made once. */
export class Tag {
  readonly name: string;
  readonly attributes: Attributes;
  readonly opening: Markup;
  /** Nothing for a `span`, which the writer closes without asking. */
  readonly closing: Markup | undefined;

  constructor(name: string, attributes: Attributes) {
    this.name = checkName(name);
    this.attributes = attributes;
    this.opening = new Markup(`<${name}${attributesToHtml(attributes)}>`);
    this.closing = name === "span" ? undefined : new Markup(`</${name}>`);
  }
}

export function tagOf(kind: Kind): Tag {
  kind.memo ??= new Tag("span", { class: `token ${typesOf(kind).join(" ")}` });
  return kind.memo as Tag;
}
