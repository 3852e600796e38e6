import { parser } from "@lezer/python";
import type { Label, Oracle, Role } from "../oracle.ts";

const ROLES: Record<string, Role> = {
  Comment: "comment",
  String: "string",
  FormatString: "string",
  FormatReplacement: "code",
  FormatSpec: "either",
  VariableName: "name",
  PropertyName: "name",
  Boolean: "keyword",
  None: "keyword",
  // A statement in Python 2, and a function since.
  print: "either",
};

function label(text: string): Label[] | undefined {
  const labels: Label[] = [];
  const walker = parser.parse(`${text}\n`).cursor();
  do {
    const { name, from: start, to: end } = walker;
    if (walker.type.isError) return undefined;
    const source = end - start < 10 ? text.slice(start, end) : "";
    // The node of a keyword is named by its text.
    const role = ROLES[name] ?? (source === name && /^[a-z]+$/.test(name) ? "keyword" : undefined);
    // The wildcard of a pattern is a soft keyword, which the parser takes for a name.
    const isWildcard = source === "_" && walker.matchContext(["CapturePattern"]);
    if (role) labels.push({ start, end, role: isWildcard ? "either" : role });
    if (name === "FormatReplacement") {
      labels.push({ start, end: start + 1, role: "either" }, { start: end - 1, end, role: "either" });
    }
  } while (walker.next());
  return labels;
}

export default { parser: "@lezer/python", files: { python: /\.pyi?$/ }, label } satisfies Oracle;
