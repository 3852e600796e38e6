import type { Repl } from "./repls.ts";
import { type Command, codeOf, marginOf, type SessionLine } from "./session.ts";
import { promptOf } from "./session-kind.ts";
import { Statement } from "./statement.ts";

/** A command that no output has followed yet. */
interface Open<Line extends SessionLine> {
  command: Command<Line>;
  statement: Statement;
  /** Its last prompt, as typed. */
  prompt: string;
  hasSecondPrompts: boolean;
}

/** Finds the statements and sets their prompts apart. */
export function readReplSession<Line extends SessionLine>(
  lines: Line[],
  repl: Repl,
  language: string,
): Command<Line>[] {
  const commands: Command<Line>[] = [];
  // Only as far in as the first prompt: output is often indented.
  const indent = marginOf(lines.find(({ text }) => promptOf(repl, text.trimStart()))?.text ?? "");
  let open: Open<Line> | undefined;

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const margin = indent && Math.min(indent, marginOf(line.text));
    const text = line.text.slice(margin);
    if (open?.command.lines.at(-1)?.number !== line.number - 1) open = undefined;
    const first = promptOf(repl, text);
    // Within output, `...` stands for text that was left out.
    const second = open && (repl.second?.exec(text)?.[0] ?? (repl.unfinished?.test(open.prompt) && first?.typed));

    if (open && second) Object.assign(open, { prompt: second, hasSecondPrompts: true });
    else if (first) {
      const command = { language: first.language ?? language, lines: [] };
      open = { command, statement: new Statement(repl), prompt: first.typed, hasSecondPrompts: false };
      commands.push(command);
    } else if (open?.hasSecondPrompts || !open?.statement.needs(text, lines[index + 1]?.text ?? "")) {
      open = undefined;
      continue;
    }
    line.prefixLength = margin + (second || first?.typed || "").length;
    open.command.lines.push(line);
    open.statement.read(codeOf(line));
  }
  return commands;
}
