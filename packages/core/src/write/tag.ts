import { type Kind, typesOf } from "@fenceline/tokenizer";
import type { Attributes } from "../block/element.ts";

export const CLOSE = "</span>";
export const ASCII = 128;
/** What leads up to an opening tag; the two add up. */
export const AFTER_SPACE = 1;
export const AFTER_CLOSE = 2;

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
  /** The opening tag, by what leads up to it. */
  readonly openings: string[];
  /** Each opening followed by one ASCII character; made and filled on demand. */
  withCharacter: string[] | undefined = undefined;

  constructor(name: string, attributes: Attributes) {
    this.name = checkName(name);
    this.attributes = attributes;
    const rest = `${name}${attributesToHtml(attributes)}>`;
    this.openings = [flat("<", rest), flat(" <", rest), flat(CLOSE, "<", rest), flat(CLOSE, " <", rest)];
  }
}

/** Joining gives one string in memory, where `+` gives a tree that every later use must walk. */
export function flat(...parts: string[]): string {
  return parts.join("");
}

export function tagOf(kind: Kind): Tag {
  kind.memo ??= new Tag("span", { class: `token ${typesOf(kind).join(" ")}` });
  return kind.memo as Tag;
}
