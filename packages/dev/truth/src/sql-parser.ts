import { type DialectName, type ParserOptions, parse } from "sql-parser-cst";
import type { Label, Role } from "./oracle.ts";

interface SqlNode {
  type?: string;
  text?: string;
  range?: [number, number];
}

type ParameterTypes = NonNullable<ParserOptions["paramTypes"]>;

const PARAMETERS: ParameterTypes = ["?", "?nr", "$nr", ":name", "$name"];
/** The parser calls these names, but each is a keyword of the standard, written like a call or a variable. */
const STANDARD_WORDS =
  /^(?:all|any|char|coalesce|convert|current_\w+|default|if|left|localtime\w*|nullif|right|row|session_user|some|user|values?|new|old)$/i;
/** The parser calls a type or a setting's value a name, and highlighters show the built-in ones as keywords. */
const TYPE_OR_SETTING =
  /\.(?:dataType|returnType)\b|^cast_operator_expr\.right|data_type|^(?:table_option|language_clause|index_\w*(?:clause|method)\w*|using_access_method_clause|set_parameter\w+|pragma\w+)\./;

function roleOf({ type, text = "" }: SqlNode, place: string, isDialectKnown: boolean): Role | undefined {
  if (type === "line_comment" || type === "block_comment") return "comment";
  if (text.startsWith('"') && !isDialectKnown) return "either";
  // SQLite and DuckDB take a string where a name is due, and to SQLite a list of strings is a name in brackets.
  if (type === "identifier" && /^(?:\[\s*)?'/.test(text)) return "either";
  if (type === "string_literal" || type === "blob_literal") return /^0x/i.test(text) ? undefined : "string";
  if (type === "string_with_charset") return "either";
  if (type === "keyword") return "keyword";
  return type === "identifier" && !STANDARD_WORDS.test(text) && !TYPE_OR_SETTING.test(place) ? "name" : undefined;
}

/** The labels of the first dialect that accepts the text. */
export function labelByParser(text: string, dialects: DialectName[]): Label[] | undefined {
  for (const dialect of dialects) {
    let tree: SqlNode;
    try {
      const paramTypes: ParameterTypes = dialect === "mysql" ? ["?", ":name"] : [...PARAMETERS, "@name"];
      tree = parse(text, { dialect, includeComments: true, includeRange: true, paramTypes });
    } catch {
      continue;
    }
    const labels: Label[] = [];
    const visit = (node: SqlNode, place: string): void => {
      const role = node.range && roleOf(node, place, dialects.length === 1);
      if (role && node.range) {
        const [start, end] = node.range;
        const isBody = node.text?.startsWith("$") && /^(?:as_clause|do_stmt)\./.test(place);
        labels.push(...(isBody ? labelBody(text, start, end) : [{ start, end, role }]));
      }
      for (const [key, child] of Object.entries(node)) {
        if (typeof child === "object" && child) visit(child, node.type ? `${node.type}.${key}` : place);
      }
    };
    visit(tree, "");
    return labels;
  }
  return undefined;
}

/** A function's body is a string to the server and code to a reader. It is judged as code if it parses. */
function labelBody(text: string, start: number, end: number): Label[] {
  const tag = text.indexOf("$", start + 1) + 1 - start;
  const inner = labelByParser(text.slice(start + tag, end - tag), ["postgresql", "plpgsql"]);
  if (!inner) return [{ start, end, role: "either" }];
  return inner.map((label) => ({ ...label, start: label.start + start + tag, end: label.end + start + tag }));
}
