import { readReplSession } from "./read-repl-session.ts";
import { readShellSession, readUnprompted } from "./read-shell-session.ts";
import { type Command, linesOutside, type SessionLine } from "./session.ts";
import type { SessionKind } from "./session-kind.ts";

export interface Session<Line extends SessionLine> {
  /** What was typed at a prompt. All other lines are output; but if there is no command, none is. */
  commands: Command<Line>[];
  /** Lines that are coloured though no prompt marks them. */
  others: Command<Line>[];
}

/** Reads a session's lines, and sets the length of each one's prompt. Returns nothing for code that has no prompt. */
export function readSession<Line extends SessionLine>(lines: Line[], kind: SessionKind): Session<Line> | undefined {
  const { repl, language, isNamed } = kind;
  const commands = repl ? readReplSession(lines, repl, language) : readShellSession(lines, language);
  if (commands.length === 0)
    return repl || !isNamed ? undefined : { commands, others: readUnprompted(lines, language) };
  if (isNamed) return { commands, others: [] };

  // Between the commands of what was meant as code, comments keep their colour, and so may still hold directives.
  const sign = repl?.comment ?? "#";
  const isComment = ({ text }: Line): boolean => text.includes(sign) && `${text.trimStart()} `.startsWith(`${sign} `);
  const comments = linesOutside(lines, commands).filter(isComment);
  const commentLanguage = repl ? language : "bash";
  return { commands, others: comments.map((line) => ({ language: commentLanguage, lines: [line] })) };
}
