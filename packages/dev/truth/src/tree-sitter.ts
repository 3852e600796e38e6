import { getWasmPath } from "tree-sitter-wasm";
import { Language, Parser } from "web-tree-sitter";
import type { Label, Role } from "./oracle.ts";

export type Grammar = Parameters<typeof getWasmPath>[0];

export interface SyntaxNode {
  type: string;
  /** False for a keyword or a sign, whose type is its text. */
  isNamed: boolean;
  start: number;
  end: number;
  parent: SyntaxNode | undefined;
}

const parsers = new Map<Grammar, Parser>();

async function parserFor(grammar: Grammar): Promise<Parser> {
  let parser = parsers.get(grammar);
  if (!parser) {
    await Parser.init();
    parser = new Parser().setLanguage(await Language.load(getWasmPath(grammar)));
    parsers.set(grammar, parser);
  }
  return parser;
}

/** Labels each node that has a role, a parent before its children. Nothing if the text has a syntax error. */
export async function labelByTreeSitter(
  grammar: Grammar,
  text: string,
  roleOf: (node: SyntaxNode) => Role | undefined,
): Promise<Label[] | undefined> {
  const tree = (await parserFor(grammar)).parse(text.endsWith("\n") ? text : `${text}\n`);
  if (!tree || tree.rootNode.hasError) {
    tree?.delete();
    return undefined;
  }
  const labels: Label[] = [];
  const walker = tree.walk();
  const visit = (parent: SyntaxNode | undefined): void => {
    const { nodeType: type, nodeIsNamed: isNamed, startIndex: start, endIndex: end } = walker;
    const node = { type, isNamed, start, end, parent };
    const role = roleOf(node);
    if (role) labels.push({ start, end, role });
    if (!walker.gotoFirstChild()) return;
    do visit(node);
    while (walker.gotoNextSibling());
    walker.gotoParent();
  };
  visit(undefined);
  walker.delete();
  tree.delete();
  return labels;
}
