// Guards against what tree-sitter's grammars get wrong.
import type { Label } from "./oracle.ts";
import type { SyntaxNode } from "./tree-sitter.ts";

export function isWithin({ parent }: SyntaxNode, types: RegExp): boolean {
  return parent !== undefined && (types.test(parent.type) || isWithin(parent, types));
}

/**
 * A grammar may read a fragment that it should reject, by taking a reserved word for a name: `class A` with no body
 * becomes an infix call. Such a text counts as rejected.
 */
export function unlessMisread(labels: Label[] | undefined, text: string, reserved?: RegExp): Label[] | undefined {
  const isMisread = ({ start, end, role }: Label): boolean =>
    role === "name" && text[start - 1] !== "." && text[start - 1] !== ":" && !!reserved?.test(text.slice(start, end));
  return labels?.some(isMisread) ? undefined : labels;
}
