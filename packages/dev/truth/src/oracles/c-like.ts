import { isWithin, unlessMisread } from "../misreadings.ts";
import type { Oracle, Role } from "../oracle.ts";
import { type Grammar, labelByTreeSitter, type SyntaxNode } from "../tree-sitter.ts";

const STRING =
  /^(?:\w*string_literal|(?:char|character|rune|regex)_literal|system_lib_string|interpolated_string_expression|string|encapsed_string|heredoc|nowdoc|shell_command_expression)$/;
const COMMENT = /^(?:\w*comment|shebang\w*)$/;
const NAME = /^(?:\w*identifier|label_name|name)$/;
/** Keywords that the grammars give a node of their own. */
const KEYWORD =
  /^(?:self|super|this|crate|auto|true|false|null_literal|mutable_specifier|boolean_type|void_type|predefined_type|throws|else|(?:catch|where|default)_keyword|(?:reification|property|var)_modifier)$/;
const INTERPOLATION = /^(?:interpolation|interpolated_(?:expression|identifier)|raw_str_interpolation)$/;
const INTERPOLATION_SIGN = /^(?:\$\{?|\\\(|[{})])$/;
/** Text that the grammars do not parse: a macro's body, a directive's condition, the HTML around PHP. */
const UNPARSED = /^(?:preproc_(?:arg|pragma|nullable|line)|directive|diagnostic|text)$/;

/** The grammar takes these for names in a macro's arguments, and where a call could be a declaration. */
const C_KEYWORDS =
  /^(?:asm|bool|char|const|double|float|int|long|short|signed|sizeof|static_assert|typeof|unsigned|void|_[A-Z][a-z]\w+|__\w+)$/;
/** Words that a grammar calls names though the specification makes them keywords, there or everywhere. */
const ALSO_KEYWORDS: Record<string, RegExp> = {
  rust: /^(?:Self|self|crate|super|bool|char|str|[iuf](?:\d+|size))$/,
  java: /^var$/,
  kotlin: /^this$/,
  c: C_KEYWORDS,
  cpp: new RegExp(`${C_KEYWORDS.source}|^(?:\\w+_cast|auto|import|module|noexcept|typeid|this|wchar_t)$`),
  csharp: /^(?:nameof|dynamic|value|field)$/,
  swift: /^(?:_|Any|Self|self|init|Type|Protocol|async|throws|defer|fallthrough)$/,
  php: /^(?:array|die|empty|eval|exit|isset|class|self|static|parent|object|never)$/i,
};
/** Words that a grammar has a rule for though the specification makes them names. */
const NOT_KEYWORDS: Record<string, RegExp> = {
  rust: /^(?:default|union|gen|raw)$/,
  c: /^(?:defined|TRUE|FALSE)$/,
  cpp: /^(?:defined|TRUE|FALSE)$/,
  php: /^(?:strict_types|ticks|encoding)$/,
};
const RESERVED: Record<string, RegExp> = {
  kotlin: /^(?:class|else|fun|interface|object|val|var)$/,
  java: /^class$/,
  swift: /^deinit$/,
};

function roleOf(node: SyntaxNode, text: string, language: string): Role | undefined {
  const { type, isNamed, parent } = node;
  if (!isNamed) {
    if (parent && (STRING.test(parent.type) || parent.type === "heredoc_body") && INTERPOLATION_SIGN.test(type))
      return "either";
    if (!/^[a-z_][\w-]+$/i.test(type) || !parent || STRING.test(parent.type) || isWithin(node, UNPARSED))
      return undefined;
    // Where a soft keyword is a name, the grammars put it within one.
    return NAME.test(parent.type) || NOT_KEYWORDS[language]?.test(type) ? undefined : "keyword";
  }
  if (STRING.test(type)) return "string";
  // It holds the quotes of `operator""_km`.
  if (type === "operator_name") return "either";
  if (COMMENT.test(type)) return "comment";
  if (UNPARSED.test(type)) return "either";
  if (INTERPOLATION.test(type)) return "code";
  if (isWithin(node, UNPARSED)) return undefined;
  const word = text.slice(node.start, node.end);
  if (KEYWORD.test(type)) return NOT_KEYWORDS[language]?.test(word) ? undefined : "keyword";
  if (parent && /^(?:encapsed_string|heredoc_body|shell_command_expression)$/.test(parent.type)) {
    return /^(?:string_content|escape_sequence)$/.test(type) ? undefined : "code";
  }
  if (!NAME.test(type)) return undefined;
  // Within a macro's call, Rust's grammar knows only some keywords.
  return /^\w+$/.test(word) && !ALSO_KEYWORDS[language]?.test(word) && parent?.type !== "token_tree" ? "name" : "code";
}

export default {
  parser: "tree-sitter",
  files: {
    go: /\.go$/,
    rust: /\.rs$/,
    java: /\.java$/,
    kotlin: /\.kts?$/,
    c: /\.c$/,
    cpp: /\.(?:cc|cpp|cxx|hpp)$/,
    csharp: /\.cs$/,
    swift: /\.swift$/,
    php: /\.(?:php|phtml)$/,
  },
  async label(text, language) {
    const grammar = (language === "csharp" ? "c_sharp" : language) as Grammar;
    const labels = await labelByTreeSitter(grammar, text, (node) => roleOf(node, text, language));
    return unlessMisread(labels, text, RESERVED[language]);
  },
} satisfies Oracle;
