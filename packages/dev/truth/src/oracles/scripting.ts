import type { Oracle, Role } from "../oracle.ts";
import { type Grammar, labelByTreeSitter, type SyntaxNode } from "../tree-sitter.ts";

/** A grammar's named nodes by role. Besides these, a node that is its own text and a word is a keyword. */
interface Nodes extends Partial<Record<Role, string>> {
  /** Decides first, where a node's type is not enough. */
  special?(node: SyntaxNode, word: string): Role | undefined;
}

/** Elixir's parser has no keywords but the reserved ones. The rest are macros, shown as keywords by custom. */
const ELIXIR_MACROS =
  /^(?:def(?:p|np?|macrop?|guardp?|delegate|exception|impl|module|overridable|protocol|struct)?|alias|case|cond|for|if|import|quote|raise|receive|require|reraise|super|throw|try|unless|unquote\w*|use|with)$/;

/** From about_Language_Keywords and about_Reserved_Words. */
const POWERSHELL_KEYWORDS =
  /^(?:begin|catch|clean|configuration|dynamicparam|else|elseif|end|finally|param|process|until|using|workflow)$/i;

const NODES: Record<string, Nodes> = {
  ruby: {
    comment: "comment",
    string: "string regex subshell heredoc_body string_array character",
    code: "interpolation",
    name: "identifier constant",
    keyword: "self super true false nil",
    either: "heredoc_beginning uninterpreted",
    special: ({ type }, word) => (type === "identifier" && /^__\w+__$/.test(word) ? "code" : undefined),
  },
  elixir: {
    comment: "comment",
    string: "string charlist sigil char",
    code: "interpolation",
    name: "identifier alias",
    keyword: "boolean nil",
    either: "quoted_keyword",
    special({ type, parent }, word) {
      // A template is shown as one.
      if (type === "sigil" && word.startsWith('~H"""')) return "either";
      return type === "identifier" && parent?.type === "call" && ELIXIR_MACROS.test(word) ? "keyword" : undefined;
    },
  },
  r: {
    comment: "comment",
    string: "string",
    name: "identifier",
    keyword: "true false null inf nan na next break return",
  },
  lua: {
    comment: "comment hash_bang_line",
    string: "string",
    name: "identifier",
    keyword: "true false nil break_statement",
    special: ({ parent }) => (parent?.type === "attribute" ? "code" : undefined),
  },
  julia: {
    comment: "line_comment block_comment",
    string: "string_literal prefixed_string_literal command_literal prefixed_command_literal character_literal",
    code: "string_interpolation",
    name: "identifier",
    keyword: "boolean_literal break_statement continue_statement",
    special({ type, parent }, word) {
      if (type !== "identifier") return undefined;
      if (parent?.type.startsWith("prefixed_")) return "string";
      // The grammar takes these for names within an index.
      return word === "begin" || word === "end" ? "code" : undefined;
    },
  },
  nix: {
    comment: "comment",
    string: "string_expression indented_string_expression",
    code: "interpolation",
    name: "identifier",
    either: "path_expression hpath_expression spath_expression uri_expression",
  },
  graphql: {
    comment: "comment",
    string: "string_value",
    name: "name",
  },
  powershell: {
    comment: "comment",
    string: "string_literal",
    code: "sub_expression variable",
    name: "command_name generic_token simple_name command_parameter function_name type_identifier",
    special({ type }, word) {
      // The grammar does not look into a bare word, and takes for commands the keywords that it has no rule for there.
      if (/^(?:generic_token|command_name|command_parameter)$/.test(type) && /["'`]/.test(word)) return "either";
      if (type === "generic_token" && /^(?:assembly|module|namespace)$/i.test(word)) return "code";
      return type === "command_name" && POWERSHELL_KEYWORDS.test(word) ? "code" : undefined;
    },
  },
};

/** The signs around an interpolation may be shown as part of the string or not. */
const INTERPOLATION = /interpolation$|^sub_expression$/;

export function rolesIn(language: string, text: string): (node: SyntaxNode) => Role | undefined {
  const { special, ...lists } = NODES[language];
  const roles = new Map(
    Object.entries(lists).flatMap(([role, types]) => types.split(" ").map((type) => [type, role as Role])),
  );
  return (node) => {
    const { type, isNamed, parent, start, end } = node;
    const word = text.slice(start, end);
    if (isNamed) return special?.(node, word) ?? roles.get(type);
    if (parent && INTERPOLATION.test(parent.type) && !/^\w/.test(type)) return "either";
    const isWord = /^[a-z]\w+\??$/i.test(type) && type.toLowerCase() === word.toLowerCase();
    return isWord && roles.get(parent?.type ?? "") !== "name" ? "keyword" : undefined;
  };
}

export default {
  parser: "tree-sitter",
  files: {
    powershell: /\.psm?1$/,
    ruby: /\.rb$/,
    r: /\.[Rr]$/,
    julia: /\.jl$/,
    elixir: /\.exs?$/,
    nix: /\.nix$/,
    lua: /\.lua$/,
    graphql: /\.(?:graphql|gql)$/,
  },
  label: (text, language) => labelByTreeSitter(language as Grammar, text, rolesIn(language, text)),
} satisfies Oracle;
