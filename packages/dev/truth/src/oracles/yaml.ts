import { type CST, Parser, parseAllDocuments } from "yaml";
import type { Label, Oracle, Role } from "../oracle.ts";
import { templateLabels } from "../template-labels.ts";

function label(text: string): Label[] | undefined {
  if (parseAllDocuments(text, { uniqueKeys: false }).some(({ errors }) => errors.length > 0)) return undefined;
  const labels: Label[] = [];
  const add = (start: number, length: number, role: Role): number => labels.push({ start, end: start + length, role });
  const visitAll = (tokens: CST.Token[] = []): void => {
    for (const token of tokens) visit(token);
  };

  function visit(token: CST.Token | null | undefined, isKey = false): void {
    switch (token?.type) {
      case "comment":
        add(token.offset, token.source.length, "comment");
        break;
      case "single-quoted-scalar":
      case "double-quoted-scalar":
        add(token.offset, token.source.length, isKey ? "either" : "string");
        break;
      case "block-scalar": {
        visitAll(token.props);
        const last = token.props.at(-1) as CST.SourceToken;
        add(last.offset + last.source.length, token.source.length, "string");
        break;
      }
      case "document":
        visitAll(token.start);
        visit(token.value);
        break;
      case "block-map":
      case "block-seq":
      case "flow-collection":
        for (const { start, key, sep, value } of token.items as CST.CollectionItem[]) {
          visitAll(start);
          visit(key, Boolean(sep?.some(({ type }) => type === "map-value-ind")));
          visitAll(sep);
          visit(value);
        }
    }
    if (token && "end" in token) visitAll(token.end);
  }

  visitAll([...new Parser().parse(text)]);
  return [...labels, ...templateLabels(text)];
}

export default { parser: "yaml", files: { yaml: /\.ya?ml$/ }, label } satisfies Oracle;
