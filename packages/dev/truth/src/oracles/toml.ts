import { parseTOML, traverseNodes } from "toml-eslint-parser";
import type { Label, Oracle, Role } from "../oracle.ts";

function label(text: string): Label[] | undefined {
  const labels: Label[] = [];
  const add = ([start, end]: [number, number], role: Role): number => labels.push({ start, end, role });
  try {
    const program = parseTOML(text, { tomlVersion: "1.1" });
    for (const { range } of program.comments) add(range, "comment");
    traverseNodes(program, {
      enterNode(node) {
        if (node.type === "TOMLBare") add(node.range, "name");
        else if (node.type === "TOMLQuoted") add(node.range, "either");
        else if (node.type === "TOMLValue" && node.kind === "string") add(node.range, "string");
        else if (node.type === "TOMLValue" && node.kind === "boolean") add(node.range, "keyword");
      },
      leaveNode() {},
    });
  } catch {
    return undefined;
  }
  return labels;
}

export default { parser: "toml-eslint-parser", files: { toml: /\.toml$/ }, label } satisfies Oracle;
