import { Source } from "../scripting/source.ts";

/** What may come next. It decides whether `/`, `%`, `?`, `:` and `<<` are operators or begin literals. */
// biome-ignore lint/suspicious/noConstEnum: it must be inlined, and never leaves the package
export const enum Expect {
  OPERAND,
  OPERATOR,
  /** After a name that may be a method's, and take arguments without parentheses. */
  ARGUMENT,
  /** After a dot. */
  METHOD,
  PARAMETER,
  /** After `do`, `{`, `->` or the name in a `def`. */
  PARAMETERS,
}

export interface Heredoc {
  /** The bounds of its name, without quotes. */
  name: number;
  nameEnd: number;
  isIndented: boolean;
  isRaw: boolean;
}

export abstract class Ruby extends Source {
  expect = Expect.OPERAND;
  /** Those whose bodies begin on the next line. */
  heredocs: Heredoc[] | undefined = undefined;
}
