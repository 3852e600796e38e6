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

/** Classes can come from authors, so the table is bounded. */
const MAX_READY_CLASSES = 500;
const readyClasses = new Map<string, Markup>();

export function classMarkup(name: string): Markup {
  let markup = readyClasses.get(name);
  if (!markup) {
    if (readyClasses.size === MAX_READY_CLASSES) readyClasses.clear();
    markup = new Markup(escapeAttribute(String(name)));
    if (markup.hasWords) readyClasses.set(name, markup);
  }
  return markup;
}

const CLOSE_SPAN = new Markup("</span>");

/** The element of a kind of token or mark. As markup, it is the opening tag. */
export class Tag extends Markup {
  readonly name: string;
  readonly attributes: Attributes;
  readonly closing: Markup;
  /** A `span` that can be copied as words, as nearly every token's is. */
  readonly isPlainSpan: boolean;
  /** For hast: its classes, once it is known to have no other attribute. */
  onlyClasses: string[] | undefined = undefined;

  constructor(name: string, attributes: Attributes) {
    super(`<${checkName(name)}${attributesToHtml(attributes)}>`);
    this.name = name;
    this.attributes = attributes;
    this.closing = name === "span" ? CLOSE_SPAN : new Markup(`</${name}>`);
    this.isPlainSpan = name === "span" && this.hasWords;
  }
}

export function tagOf(kind: Kind): Tag {
  kind.memo ??= new Tag("span", { class: `token ${typesOf(kind).join(" ")}` });
  return kind.memo as Tag;
}
