import { Source } from "../scripting/source.ts";

/** What may come next. As about_Parsing says, a word means one thing in an expression and another among arguments. */
// biome-ignore lint/suspicious/noConstEnum: it must be inlined, and never leaves the package
export const enum Expect {
  /** A keyword, a command or an expression. */
  STATEMENT,
  /** After `|` or `&`, where `foreach` is a command. */
  COMMAND,
  ARGUMENT,
  OPERAND,
  OPERATOR,
}

/** What a pair of brackets holds. */
// biome-ignore lint/suspicious/noConstEnum: it must be inlined, and never leaves the package
export const enum Holds {
  STATEMENTS,
  /** An index, or a method's arguments. */
  EXPRESSIONS,
  ATTRIBUTE_ARGUMENTS,
  /** A `switch`'s patterns. */
  CLAUSES,
  ENUM_MEMBERS,
}

export abstract class Script extends Source {
  expect = Expect.STATEMENT;
  holds = Holds.STATEMENTS;
  /** What the statement's `{` will hold. */
  body = Holds.STATEMENTS;

  /** Reads an opener of `length` characters at the cursor, what it holds, and its closer. */
  abstract readGroup(length: number, holds: Holds): void;
}
