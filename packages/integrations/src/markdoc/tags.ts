import type { Element } from "hast";
import { splitRoot } from "../rehype/split-root.ts";

/** Markdoc's renderers know a tag by its mark, so we need not import its class. */
export interface Tag {
  $$mdtype: "Tag";
  name: string;
  attributes: Record<string, unknown>;
  // biome-ignore lint/suspicious/noExplicitAny: it must fit Markdoc's own type, which we do not import
  children: any[];
}

export const tag = (name: string, attributes: Tag["attributes"], children: unknown[]): Tag => ({
  $$mdtype: "Tag",
  name,
  attributes,
  children,
});

/** Names that suit both renderers: that of HTML puts them in lower case, and that of React renames `class`. */
function attributeNamed(property: string): string {
  if (property === "className") return "class";
  return /^(?:data|aria)[A-Z]/.test(property) ? property.replace(/[A-Z]/g, "-$&").toLowerCase() : property;
}

export function tagOf({ tagName, properties, children }: Element): Tag {
  const attributes = Object.entries(properties).map(([name, value]) => [
    attributeNamed(name),
    name === "hidden" ? name : [value].flat().join(" "),
  ]);
  const inside = children.map((child) => (child.type === "element" ? tagOf(child) : child.value));
  return tag(tagName, Object.fromEntries(attributes), inside);
}

function refuseAsText(): never {
  throw new TypeError('The output "raw" of fenceline/markdoc is for React. Leave it out for Markdoc\'s HTML renderer.');
}

export function rawTag(html: string): Tag {
  const { name, attributes, inside } = splitRoot(html);
  const props = attributes.map(([name, value]) => [name === "tabindex" ? "tabIndex" : name, value]);
  // The HTML renderer would write the object as text, and the block would be empty.
  const dangerouslySetInnerHTML = Object.defineProperty({ __html: inside }, "toString", { value: refuseAsText });
  return tag(name, { ...Object.fromEntries(props), dangerouslySetInnerHTML, suppressHydrationWarning: true }, []);
}
