// Labels JavaScript and TypeScript by TypeScript's parser, for scripts on their own and within markup.
import ts from "typescript";
import type { Label, Role } from "./oracle.ts";

const { SyntaxKind } = ts;
/** The parser calls these names, yet they are shown as keywords by custom. */
const CUSTOMARY = new Set(["undefined", "this", "const", "default", "global"]);

function isCustomary(node: ts.Identifier): boolean {
  const { parent, text } = node;
  if (!CUSTOMARY.has(text)) return false;
  if (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent) || ts.isNamespaceExport(parent)) return true;
  if (ts.isModuleDeclaration(parent) || ts.isParameter(parent)) return true;
  return (parent as ts.NamedDeclaration).name !== node;
}

function roleOf(node: ts.Node): Role | undefined {
  const { kind, parent } = node;
  if (ts.isIdentifier(node)) return isCustomary(node) ? "either" : "name";
  if (ts.isStringLiteral(node)) {
    const isKey =
      (parent as ts.NamedDeclaration).name === node || (ts.isBindingElement(parent) && parent.propertyName === node);
    return isKey ? "either" : "string";
  }
  if (kind === SyntaxKind.RegularExpressionLiteral || ts.isTemplateLiteralToken(node)) return "string";
  if (kind === SyntaxKind.JsxText) return "name";
  return kind >= SyntaxKind.FirstKeyword && kind <= SyntaxKind.LastKeyword ? "keyword" : undefined;
}

/** Nothing if the parser finds fault. `offset` is added to every position. */
export function labelScript(text: string, scriptKind: ts.ScriptKind, offset = 0): Label[] | undefined {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const file = ts.createSourceFile("sample", text, options, true, scriptKind);
  if ((file as unknown as { parseDiagnostics: unknown[] }).parseDiagnostics.length > 0) return undefined;
  const labels: Label[] = [];
  const add = (start: number, end: number, role: Role): void => {
    labels.push({ start: start + offset, end: end + offset, role });
  };

  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!ts.isToken(node)) {
      for (const child of node.getChildren(file)) pending.push(child);
      continue;
    }
    const start = node.getStart(file);
    // All that is not white space before a token is a comment.
    if (start > node.pos && node.kind !== SyntaxKind.JsxText) add(node.pos, start, "comment");
    const role = roleOf(node);
    if (role) add(start, node.end, role);
    if (ts.isTemplateMiddle(node) || ts.isTemplateTail(node)) add(start, start + 1, "either");
    if (ts.isTemplateMiddle(node) || ts.isTemplateHead(node)) add(node.end - 2, node.end, "either");
    // As in HTML, the sign counts as part of an attribute's value.
    if (node.kind === SyntaxKind.EqualsToken && ts.isJsxAttribute(node.parent)) add(start, node.end, "either");
  }
  return labels;
}
