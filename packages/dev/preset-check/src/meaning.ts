import { type AdapterOptions, createAdapter } from "@fenceline/core/adapter";
import { classesOf, elementsOf, textOf } from "@fenceline/testing";
import type { Element, Nodes } from "hast";

export interface Fence {
  /** Its file and line. */
  place: string;
  /** As Markdown hands it to a plugin, with escapes and entities read. */
  info: string;
  code: string;
}

/** What a block says to its reader, whatever the markup. */
export interface Meaning {
  title: string;
  /** For each line that is shown: its text, its states, and its marks as `type:text`. */
  lines: { text: string; states: string[]; marks: string[] }[];
  /** Nothing for a tool that has no copy button. */
  copied?: string;
}

/** Another tool, and the preset that stands for it. */
export interface Peer {
  preset: AdapterOptions["preset"];
  read(fence: Fence): Meaning | Promise<Meaning>;
}

/** Markdown's two parts of an info string. */
export function splitInfo(info: string): [language: string, meta: string] {
  const language = info.split(/\s/)[0];
  return [language, info.slice(language.length).trim()];
}

export const withClass = (node: Nodes, name: string): Element[] =>
  elementsOf(node).filter((element) => classesOf(element).includes(name));

const STATES = { highlighted: "mark", inserted: "ins", deleted: "del" };

const isCopied = (node: Nodes): boolean => node.type !== "element" || !classesOf(node).includes("fl-uncopied");
const copiedText = (node: Nodes): string =>
  node.type === "element" ? node.children.filter(isCopied).map(copiedText).join("") : textOf(node);

export function readerFor(preset: Peer["preset"]): (fence: Fence) => Meaning {
  const { readBlock, renderer } = createAdapter({ preset });
  return ({ info, code }) => {
    const tree = renderer.renderCodeBlockTree(readBlock(info, code, () => {}) ?? { code });
    const lines = withClass(tree, "fl-line");
    const textOfLine = (line: Element): string => textOf(line).replace(/\n$/, "");
    // A patch's colours stand for the other tools' tokens, and are no states of the author's.
    const states = Object.entries(withClass(tree, "fl-diff").length > 0 ? { highlighted: "mark" } : STATES);
    // The client's rule for such a block, which a browser test holds to.
    const copied = lines.filter(isCopied).map((line) => copiedText(line).replace(/\n$/, ""));
    return {
      title: withClass(tree, "fl-title").map(textOf).join(""),
      lines: lines.map((line) => ({
        text: textOfLine(line),
        states: states.flatMap(([name, state]) => (classesOf(line).includes(name) ? state : [])).sort(),
        marks: withClass(line, "fl-mark").map((mark) => `${mark.tagName}:${textOf(mark)}`),
      })),
      copied: withClass(tree, "fl-verbatim").length > 0 ? copied.join("\n").replace(/\n+$/, "") : undefined,
    };
  };
}
