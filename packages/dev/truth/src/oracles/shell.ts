import { createRequire } from "node:module";
import type { Label, Oracle, Role } from "../oracle.ts";

interface Position {
  Offset(): number;
  IsValid(): boolean;
}

/** The package has no types. Its nodes are those of mvdan.cc/sh/v3/syntax, the parser of shfmt. */
// biome-ignore lint/suspicious/noExplicitAny: each type of node has its own fields
type Node = { Pos(): Position; End(): Position } & Record<string, any>;

/** For each type of node, the fields that hold the positions of its reserved words. */
const RESERVED: Record<string, string[]> = {
  IfClause: ["Position", "ThenPos", "FiPos"],
  WhileClause: ["WhilePos", "DoPos", "DonePos"],
  ForClause: ["ForPos", "DoPos", "DonePos"],
  WordIter: ["InPos"],
  CaseClause: ["Case", "In", "Esac"],
};

/** As commands, these may fairly be shown as keywords. */
const CONTROL_BUILTINS = /^(?:break|continue|return|exit|alias)$/;
const LAST_COMMENTS = ["CondLast", "ThenLast", "DoLast", "Last"];

/** The parser counts bytes of UTF-8. */
function offsetsByByte(text: string): number[] {
  const offsets: number[] = [];
  let offset = 0;
  for (const character of text) {
    for (let byte = Buffer.byteLength(character); byte > 0; byte--) offsets.push(offset);
    offset += character.length;
  }
  return [...offsets, offset];
}

export function labelShell(text: string): Label[] | undefined {
  const { syntax } = createRequire(import.meta.url)("mvdan-sh");
  let file: Node;
  try {
    file = syntax.NewParser(syntax.KeepComments(true)).Parse(text, "");
  } catch {
    return undefined;
  }
  const offsets = offsetsByByte(text);
  const at = (position: Position): number => offsets[position.Offset()] ?? text.length;
  const labels: Label[] = [];
  const commands = new Set<number>();
  const roles = new Array<Role>(text.length).fill("code");
  const add = (start: number, end: number, role: Role): number => {
    roles.fill(role, start, end);
    return labels.push({ start, end, role });
  };
  const addNode = (node: Node, role: Role): number => add(at(node.Pos()), at(node.End()), role);
  const addWord = (start: number, role: Role): number =>
    add(start, start + (/^[a-z]*/.exec(text.slice(start, start + 10))?.[0].length ?? 0), role);

  syntax.Walk(file, (node: Node | null) => {
    if (!node) return true;
    const type = syntax.NodeType(node);
    for (const field of RESERVED[type] ?? []) if (node[field].IsValid()) addWord(at(node[field]), "keyword");
    // The walk leaves out the comments that end the parts of these.
    if (type in RESERVED)
      for (const field of LAST_COMMENTS) for (const last of node[field] ?? []) addNode(last, "comment");
    // Of those before an item of a `case`, it gives only the first.
    if (type === "CaseItem") for (const comment of node.Comments) addNode(comment, "comment");
    if (type === "CallExpr") commands.add(at(node.Pos()));
    else if (type === "Comment") addNode(node, "comment");
    else if (type === "SglQuoted" || type === "DblQuoted") addNode(node, "string");
    else if (type === "FuncDecl" && node.RsrvWord) addWord(at(node.Pos()), "keyword");
    else if (type === "Lit" && /^[a-z_]\w*$/i.test(node.Value) && roles[at(node.Pos())] === "code") {
      addNode(node, CONTROL_BUILTINS.test(node.Value) && commands.has(at(node.Pos())) ? "code" : "name");
    } else if (type === "ParamExp" || type === "ArithmExp") {
      // A variable within a string may keep the string's colour.
      if (roles[at(node.Pos())] === "string") addNode(node, "either");
    } else if (type === "CmdSubst") {
      addNode(node, "either");
      add(at(node.Left) + (node.Backquotes ? 1 : 2), at(node.Right), "code");
    } else if (type === "Redirect" && /^<<-?(?!<)/.test(text.slice(at(node.OpPos), at(node.OpPos) + 3))) {
      addNode(node.Word, "either");
      // The body runs through its delimiter, and an empty one is not in the tree.
      const end = node.Hdoc ? at(node.Hdoc.End()) : `${text}\n\n`.indexOf("\n", text.indexOf("\n", at(node.OpPos)) + 1);
      if (node.Hdoc) addNode(node.Hdoc, "string");
      add(text.lastIndexOf("\n", end - 1), end, "either");
    }
    return true;
  });
  // In a transcript, what has no prompt is output. It may happen to parse, but it is not shell.
  let isTranscript = false;
  for (const statement of /^\s*\$ /m.test(text) ? file.Stmts : []) {
    const start = at(statement.Pos());
    if (text.startsWith("$ ", start)) isTranscript = true;
    else if (isTranscript) addNode(statement, "either");
  }
  return labels;
}

export default { parser: "mvdan-sh", files: { bash: /\.(?:ba)?sh$/ }, label: labelShell } satisfies Oracle;
