import type { Cursor } from "@fenceline/tokenizer";
import { Char } from "../shared/char.ts";
import type { Kind } from "../shared/kinds.ts";
import type { WordTable } from "../shared/words.ts";

/** What the next word is taken for. Up to `CLOSED`, a reserved word counts as one. */
// biome-ignore lint/suspicious/noConstEnum: it must be inlined, and never leaves the package
export const enum Expect {
  COMMAND,
  /** After `sudo` and its like: options, then another command. */
  WRAPPED,
  /** After a compound command, as in `if (a) then`. */
  CLOSED,
  ARGUMENT,
  /** After `export` and its like, whose arguments are assignments. */
  DECLARATION,
  /** Within `[[ ]]`. */
  TEST,
  FUNCTION_NAME,
  LOOP_VARIABLE,
  LOOP_IN,
  CASE_SUBJECT,
  CASE_IN,
  PATTERN,
}

/** A word that means something where a command stands. */
export interface Command {
  kind: Kind;
  next: Expect;
  /** 1 if it opens a block, and -1 if it closes one. */
  nesting: number;
  /** Of a command that runs another: the letters of the options that take the next word as their value. */
  valuedOptions: string;
}

export interface Dialect {
  commands: WordTable<Command>;
  /** Fish has `(command)` for a substitution and escapes within single quotes, but no backticks. */
  isFish: boolean;
  /** Docker joins continued lines itself, even within quotes, and drops the comments among them. */
  isDocker: boolean;
}

export interface Heredoc {
  delimiter: string;
  expands: boolean;
}

/** What all parts of the lexer share while they read one text. */
export interface Script {
  readonly cursor: Cursor;
  readonly dialect: Dialect;
  /** Reads commands up to an unmatched `)` or the end. Words hold commands, and commands hold words. */
  readonly readNested: (script: Script) => void;
  /** Those whose bodies begin on the next line. */
  heredocs: Heredoc[];
  /** How many heredocs' bodies lie around the position. */
  heredocDepth: number;
  /** False once something was found never to close. From then on, quotes and expansions end with their line. */
  spansLines: boolean;
}

/**
 * Makes a token of what `readBody` reads, which tells whether it found its closer. The first that
 * does not is read again, to the end of its line. That happens once in a text, so work stays linear.
 */
export function readEnclosed(script: Script, kind: Kind, readBody: (script: Script) => boolean): void {
  const { cursor } = script;
  const start = cursor.position;
  if (!cursor.enter()) {
    cursor.position++;
    return;
  }
  const token = cursor.open(kind);
  if (!readBody(script) && script.spansLines && cursor.peek() === Char.END) {
    script.spansLines = false;
    cursor.tokens.truncate(token + 1);
    cursor.position = start;
    readBody(script);
  }
  cursor.close(token);
  cursor.leave();
}
