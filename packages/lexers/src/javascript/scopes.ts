/** What may come next. From `OPERATOR` on a value has just ended, so `/` divides and `<` compares. */
// biome-ignore lint/suspicious/noConstEnum: it must be inlined, and never leaves the package
export const enum Expect {
  STATEMENT,
  OPERAND,
  /** After `=>`, `else` and the like: an operand, but `{` opens a block. */
  BODY,
  /** After `if` and the like: a statement follows the parentheses. */
  CONDITION,
  /** A name or a pattern that is being declared. */
  BINDING,
  /** A member of an object, a class or an object type. */
  KEY,
  FUNCTION_NAME,
  /** After a dot, where no word is a keyword. */
  PROPERTY,
  OPERATOR,
  /** `:` begins a type. */
  AFTER_BINDING,
  /** `(` begins parameters. */
  AFTER_KEY,
  AFTER_TYPE,
}

/** What lies between a pair of brackets. */
export interface Scope {
  /** What a statement, member or element begins with. */
  readonly first: Expect;
  readonly afterComma: Expect;
  /** A brace also ends every other bracket that is left open within it. */
  readonly closer: "brace" | "any" | "none";
}

export function scope(first: Expect, afterComma: Expect, closer: Scope["closer"]): Scope {
  return { first, afterComma, closer };
}

/** A fence may show the body of an object or a class without its braces, so here a statement may be a member. */
export const PROGRAM = scope(Expect.STATEMENT, Expect.STATEMENT, "none");
/** Braces that stand alone in a program, which in a fence are more often an object than a block. */
export const BLOCK_OR_OBJECT = scope(Expect.STATEMENT, Expect.STATEMENT, "brace");
export const BLOCK = scope(Expect.STATEMENT, Expect.OPERAND, "brace");
export const GROUP = scope(Expect.OPERAND, Expect.OPERAND, "any");
/** Parameters, or an array pattern. */
export const BINDINGS = scope(Expect.BINDING, Expect.BINDING, "any");
export const OBJECT = scope(Expect.KEY, Expect.KEY, "brace");
export const OBJECT_PATTERN = scope(Expect.KEY, Expect.KEY, "brace");
export const CLASS_BODY = scope(Expect.KEY, Expect.KEY, "brace");
export const TYPE_BODY = scope(Expect.KEY, Expect.KEY, "brace");
/** An expression in a template or in markup. */
export const IN_BRACES = scope(Expect.OPERAND, Expect.OPERAND, "brace");
/** An expression whose end the host has found. */
export const EXPRESSION = scope(Expect.OPERAND, Expect.OPERAND, "none");

/** The imports and exports of MDX, which a blank line ends. */
export const MDX_MODULE = scope(Expect.STATEMENT, Expect.OPERAND, "none");

export function mayHoldBareMembers(within: Scope): boolean {
  return within.afterComma === Expect.STATEMENT;
}

/** Whether a colon after a key begins a type. */
export function declaresMembers(within: Scope): boolean {
  return within === CLASS_BODY || within === TYPE_BODY;
}
