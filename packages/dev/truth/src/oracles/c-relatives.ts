// The languages of C's family whose grammars each name their nodes in their own way.
import { isWithin, unlessMisread } from "../misreadings.ts";
import type { Label, Oracle, Role } from "../oracle.ts";
import { type Grammar, labelByTreeSitter, type SyntaxNode } from "../tree-sitter.ts";

/** Patterns of the types of nodes, or of words. */
interface Nodes {
  grammar: Grammar;
  strings: RegExp;
  /** Code within a string. */
  interpolations?: RegExp;
  /** Keywords that the grammar gives a node of their own. */
  keywords?: RegExp;
  /** Text that the grammar does not parse. */
  unparsed?: RegExp;
  /** Words that the grammar calls names though the specification makes them keywords, or the reverse. */
  doubtful?: RegExp;
  /** If the grammar takes one of these words for a name, it has misread the text. */
  reserved?: RegExp;
}

const NODES: Record<string, Nodes> = {
  dart: {
    grammar: "dart",
    strings: /^string_literal$/,
    interpolations: /^template_substitution$/,
    keywords: /^(?:\w+_builtin|void_type|true|false|null_literal|this|super|base|abstract|sealed|mixin|interface)$/,
    doubtful: /^(?:assert|dynamic|native|new|void)$/,
    reserved: /^(?:await|while)$/,
  },
  scala: {
    grammar: "scala",
    strings: /^(?:string|interpolated_string|character_literal)$/,
    interpolations: /^interpolation$/,
    keywords: /^(?:null_literal|\w+_modifier)$/,
    doubtful: /^(?:this|super|type|_end_ident)$/,
    reserved: /^(?:case|catch|class|def|else|extends|if|import|then|val|var|with|yield)$/,
  },
  groovy: {
    grammar: "groovy",
    strings: /^string$/,
    interpolations: /^interpolation$/,
    keywords: /^(?:break|continue|null)$/,
    unparsed: /^quoted_identifier$/,
    doubtful:
      /^(?:pipeline|this|super|throws?|implements|enum|trait|record|var|abstract|as|assert|byte|void|def|transient|boolean|char|double|float|int|long|short)$/,
  },
  objectivec: {
    grammar: "objc",
    strings: /^(?:string_literal|char_literal|system_lib_string)$/,
    unparsed: /^(?:preproc_arg|property_attribute)$/,
    doubtful:
      /^(?:self|super|id|instancetype|defined|va_arg|availability|[a-z]*os|macosx|_*[A-Z][A-Z_]+|Class|__\w+|const|nonnull|nullable|protocol)$/,
  },
  protobuf: { grammar: "proto", strings: /^string$/, keywords: /^(?:true|false)$/, unparsed: /^reserved_field_names$/ },
  solidity: {
    grammar: "solidity",
    strings: /^(?:string|\w*string_literal)$/,
    keywords: /^(?:unchecked|immutable|virtual)$/,
    unparsed: /^pragma_value$/,
    doubtful: /^(?:this|super|_)$/,
  },
  zig: { grammar: "zig", strings: /^(?:string|multiline_string|character)$/ },
};

const COMMENT = /^(?:\w*comment|shebang|script_tag|groovy_doc)$/;
const NAME = /^(?:\w+_)?identifier$/;

function roleOf(node: SyntaxNode, source: string, nodes: Nodes): Role | undefined {
  const { type, isNamed, parent, start, end } = node;
  if (isWithin(node, COMMENT) || (nodes.unparsed && isWithin(node, nodes.unparsed))) return undefined;
  const text = source.slice(start, end);
  if (!isNamed) {
    if (parent && nodes.interpolations?.test(parent.type)) return "either";
    const isWord = /^@?[a-z_]\w+$/i.test(type) && parent !== undefined;
    if (!isWord || nodes.strings.test(parent.type)) return undefined;
    return NAME.test(parent.type) || nodes.doubtful?.test(type) ? undefined : "keyword";
  }
  // Zig's `@"name"` is a name.
  if (nodes.strings.test(type)) return parent && NAME.test(parent.type) ? "either" : "string";
  if (COMMENT.test(type)) return "comment";
  if (nodes.unparsed?.test(type)) return "either";
  if (nodes.interpolations?.test(type)) return "code";
  if (nodes.keywords?.test(type)) return "keyword";
  return NAME.test(type) && /^\w+$/.test(text) && !nodes.doubtful?.test(text) ? "name" : undefined;
}

/** Groovy's grammar takes `a / b / c` for a call with a slashy string. */
function isMisreadDivision({ start, role }: Label, text: string): boolean {
  return role === "string" && text.startsWith("/ ", start);
}

export default {
  parser: "tree-sitter",
  files: {
    dart: /\.dart$/,
    scala: /\.scala$/,
    groovy: /\.(?:groovy|gradle)$/,
    objectivec: /\.m$/,
    protobuf: /\.proto$/,
    solidity: /\.sol$/,
    zig: /\.zig$/,
  },
  async label(text, language) {
    const nodes = NODES[language];
    const labels = await labelByTreeSitter(nodes.grammar, text, (node) => roleOf(node, text, nodes));
    if (labels?.some((label) => isMisreadDivision(label, text))) return undefined;
    return unlessMisread(labels, text, nodes.reserved);
  },
} satisfies Oracle;
