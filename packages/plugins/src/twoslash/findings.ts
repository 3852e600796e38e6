// From twoslash's nodes to what we show.
import type { NodeHover, NodeWithoutPosition } from "twoslash";
import type { Finding, Hover, Level } from "./analysis.ts";
import { docsOf } from "./docs.ts";

/** `// @log: text` and its like. */
export const TAG_LEVELS: Record<string, Level> = { annotate: "info", log: "info", warn: "warning", error: "error" };

/** `(property)` and `(alias)` are an editor's labels, and would be coloured as code. */
const LABEL = /^\([a-z]+(?: [a-z]+)?\) (?!=>)/gm;

/** `tidy` is for every text of the compiler's. */
export function findingOf(node: NodeWithoutPosition, tidy: (text: string) => string): Finding | undefined {
  const place = { start: node.start, end: node.start + node.length };
  switch (node.type) {
    case "hover":
    case "query": {
      const hover = hoverOf(node, tidy);
      return node.type === "hover" && hover.signature === "any" ? undefined : { kind: node.type, ...place, ...hover };
    }
    case "completion":
      return {
        kind: "completion",
        ...place,
        names: node.completions.map(({ name }) => name),
        prefix: node.completionsPrefix,
      };
    case "highlight":
      return { kind: "highlight", ...place, text: node.text };
    case "error": {
      const { level = "error" } = node;
      return {
        kind: "error",
        ...place,
        level: level === "error" || level === "warning" ? level : "info",
        text: tidy(node.text),
      };
    }
    case "tag":
      return {
        kind: "tag",
        ...place,
        level: TAG_LEVELS[node.name],
        text: typeof node.text === "string" ? node.text : node.name,
      };
  }
}

function hoverOf(
  { text, docs = "", tags = [] }: Pick<NodeHover, "text" | "docs" | "tags">,
  tidy: (text: string) => string,
): Hover {
  return {
    signature: tidy(text)
      .replace(LABEL, "")
      .replace(/\n(?:import|export) [\w$.]+$/, ""),
    docs: docsOf(docs, tags),
  };
}
