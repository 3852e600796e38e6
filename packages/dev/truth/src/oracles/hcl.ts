import type { Oracle, Role } from "../oracle.ts";
import { labelByTreeSitter, type SyntaxNode } from "../tree-sitter.ts";

const ROLES: Record<string, Role> = {
  comment: "comment",
  string_lit: "string",
  quoted_template: "string",
  heredoc_template: "string",
  template_literal: "string",
  heredoc_start: "either",
  heredoc_identifier: "either",
  template_interpolation: "code",
  template_for_start: "code",
  template_for_end: "code",
  template_if_intro: "code",
  template_else_intro: "code",
  template_if_end: "code",
  template_interpolation_start: "either",
  template_interpolation_end: "either",
  template_directive_start: "either",
  template_directive_end: "either",
  identifier: "name",
  bool_lit: "keyword",
  null_lit: "keyword",
};

/** Terraform's types are names to the parser, but may fairly be shown as keywords. */
const TYPE_NAME = /^(?:any|bool|list|map|number|object|set|string|tuple)$/;

/** Whether a node is the whole key of an object's item, or within it. */
function isInKey(node: SyntaxNode): boolean {
  const string = node.type === "string_lit" ? node : node.parent;
  const item = string?.parent?.parent?.parent;
  return string?.type === "string_lit" && item?.type === "object_elem" && item.start === string.start;
}

function roleOf(node: SyntaxNode, text: string): Role | undefined {
  const { type, isNamed, parent } = node;
  if (!isNamed) return /^[a-z]+$/.test(type) ? "keyword" : undefined;
  if (type === "identifier" && TYPE_NAME.test(text.slice(node.start, node.end))) return "code";
  // A block's type does the work of a keyword, and its labels and an object's keys that of names.
  const isLabel = parent?.type === "block" || (parent?.type === "string_lit" && parent.parent?.type === "block");
  return type in ROLES && type !== "comment" && (isLabel || isInKey(node)) ? "either" : ROLES[type];
}

export default {
  parser: "tree-sitter-hcl",
  files: { hcl: /\.(?:tf|tfvars|hcl)$/ },
  label: (text) => labelByTreeSitter("hcl", text, (node) => roleOf(node, text)),
} satisfies Oracle;
