import ts from "typescript";
import type { Label, Oracle } from "../oracle.ts";

const { SyntaxKind } = ts;
const ROLES = new Map<ts.SyntaxKind, Label["role"]>([
  [SyntaxKind.StringLiteral, "string"],
  [SyntaxKind.SingleLineCommentTrivia, "comment"],
  [SyntaxKind.MultiLineCommentTrivia, "comment"],
  [SyntaxKind.TrueKeyword, "keyword"],
  [SyntaxKind.FalseKeyword, "keyword"],
  [SyntaxKind.NullKeyword, "keyword"],
]);

const parses = (value: string): boolean => !ts.parseConfigFileTextToJson("a.json", `{"a":\n${value}\n}`).error;

export default {
  parser: "typescript",
  files: { json: /\.jsonc?$/ },
  label(text) {
    // A fence often holds only some of an object's members.
    if (!parses(text) && !parses(`{${text}\n}`)) return undefined;
    const labels: Label[] = [];
    const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, text);
    for (let kind = scanner.scan(); kind !== SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
      const role = ROLES.get(kind);
      if (role) labels.push({ start: scanner.getTokenStart(), end: scanner.getTokenEnd(), role });
      // A key is shown as a property, and must not be shown as a string.
      const key = kind === SyntaxKind.ColonToken && labels.findLast((label) => label.role !== "comment");
      if (key && key.role === "string") key.role = "code";
    }
    return labels;
  },
} satisfies Oracle;
