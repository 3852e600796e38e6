// What the frame around a page needs to know of its text.
import type { Root } from "hast";
import { toString as textOf } from "hast-util-to-string";
import { element, isTag } from "./tree.ts";

export interface Heading {
  id: string;
  text: string;
  depth: number;
}

const DESCRIPTION_LENGTH = 160;

/** Makes each heading a link to itself, and returns them. */
export function linkHeadings(tree: Root): Heading[] {
  return tree.children.flatMap((node) => {
    if (!isTag(node, "h2", "h3")) return [];
    const id = String(node.properties.id);
    // A link cannot hold another.
    if (!node.children.some((child) => isTag(child, "a")))
      node.children = [element("a", { className: ["to-heading"], href: `#${id}` }, node.children)];
    return { id, text: textOf(node), depth: Number(node.tagName[1]) };
  });
}

/** As many whole sentences of the first paragraph as a search engine shows. */
export function descriptionOf(tree: Root): string {
  const paragraph = tree.children.find((node) => isTag(node, "p"));
  const [first, ...others] = (paragraph ? textOf(paragraph) : "").replace(/\s+/g, " ").split(/(?<=\.) /);
  let description = first;
  for (const sentence of others) {
    if (description.length + sentence.length >= DESCRIPTION_LENGTH || sentence.endsWith(":")) break;
    description += ` ${sentence}`;
  }
  return description.replace(/:$/, ".");
}

/** For the first page: each `h2` begins a section, whose heading and prose stand beside its examples. */
export function arrangeInSections(tree: Root): void {
  const parts: Root["children"][] = [[]];
  for (const node of tree.children) {
    if (isTag(node, "h2")) parts.push([]);
    parts[parts.length - 1].push(node);
  }
  const [hero, ...features] = parts;
  const isProse = (node: Root["children"][number]): boolean => isTag(node, "h2", "p");
  tree.children = [
    element("section", { className: ["hero"] }, hero),
    ...features.map((nodes) =>
      element("section", { className: ["feature"] }, [
        element("div", {}, nodes.filter(isProse)),
        element(
          "div",
          {},
          nodes.filter((node) => !isProse(node)),
        ),
      ]),
    ),
  ];
}
