import { keepSpecimens } from "@fenceline/tokenizer";
import { isSurelyCommand } from "./command-or-prose.ts";
import { CommandReader } from "./command-reader.ts";
import { type Command, codeOf, type SessionLine } from "./session.ts";
import { findPrompts } from "./session-prompts.ts";
import { Statement } from "./statement.ts";
import type { TypedPrompt } from "./typed-prompts.ts";

/** What a shell shows while a command is unfinished. */
const SECOND_PROMPT = /^(?:>>?|dquote>|quote>|heredoc>|pipe>|cmdand>|More\?)(?: |$)/;
const REDIRECTION = /^> *[\w~./-]*[./]\w+$/;
const WINDOWS_CONTINUATION = /[`^|]$/;
const PRINTS_NOTHING = /^(?:cd|export|mkdir|source|touch) [^;&|]*$/;

/** One command, as its lines come in. */
class ShellCommand<Line extends SessionLine> implements Command<Line> {
  readonly language: string;
  readonly lines: Line[] = [];
  private readonly reader: CommandReader | undefined;
  /** PowerShell goes on while a bracket is open. */
  private readonly statement: Statement | undefined;
  private hasSecondPrompts = false;

  constructor(language: string, first: Line) {
    this.language = language;
    this.reader = language === "bash" ? new CommandReader() : undefined;
    this.statement = language === "powershell" ? new Statement({ comment: "#" }) : undefined;
    this.add(first);
  }

  get last(): Line {
    return this.lines[this.lines.length - 1];
  }

  goesOnWith(line: Line, prompt: TypedPrompt | undefined): boolean {
    const { reader } = this;
    if (!reader) {
      const unfinished =
        WINDOWS_CONTINUATION.test(this.last.text) ||
        line.text.startsWith(">> ") ||
        this.statement?.hasOpenBracket === true;
      return !prompt && unfinished && this.last.number === line.number - 1;
    }
    // A new prompt ends a command whose quote was never closed, but a heredoc may hold anything.
    return reader.continues && (!prompt || reader.inHeredoc || prompt.doubtfulSign === ">");
  }

  continueWith(line: Line): void {
    const second = SECOND_PROMPT.exec(line.text)?.[0];
    if (this.lines.length === 1) {
      const redirects = this.last.text.endsWith("\\") && REDIRECTION.test(line.text);
      this.hasSecondPrompts = second !== undefined && !redirects;
    }
    if (second && this.hasSecondPrompts) line.prefixLength = second.length;
    this.add(line);
  }

  add(line: Line): void {
    this.lines.push(line);
    (this.reader ?? this.statement)?.read(codeOf(line));
  }
}

keepSpecimens(
  ...["bash", "powershell"].map((shell) => new ShellCommand(shell, { number: 1, text: "", prefixLength: 0 })),
);

/** Finds the commands and sets their prompts apart. With no prompt at all there is no telling, and it finds none. */
export function readShellSession<Line extends SessionLine>(lines: Line[], shell: string): Command<Line>[] {
  const prompts = findPrompts(lines);
  const commands: Command<Line>[] = [];
  if (prompts.size === 0) return commands;
  /** The last command, unless output has followed it. */
  let open: ShellCommand<Line> | undefined;
  let prompted = false;

  for (const line of lines) {
    const prompt = prompts.get(line);
    if (open?.goesOnWith(line, prompt)) {
      open.continueWith(line);
      continue;
    }
    if (prompt) line.prefixLength = prompt.length;
    prompted ||= prompt !== undefined;
    // Where there can be no output, a command's prompt has been forgotten.
    const cannotBeOutput: boolean = !prompted || (open !== undefined && PRINTS_NOTHING.test(codeOf(open.last)));
    const begins: boolean = prompt !== undefined || (cannotBeOutput && isSurelyCommand(line.text));
    open = begins ? new ShellCommand(prompt && prompt.doubtfulSign !== ">" ? prompt.language : shell, line) : undefined;
    if (open) commands.push(open);
  }
  return commands;
}

/** In a session without prompts: the lines that can only be commands, and the comments among them. */
export function readUnprompted<Line extends SessionLine>(lines: Line[], shell: string): Command<Line>[] {
  const commands: Command<Line>[] = [];
  let open: ShellCommand<Line> | undefined;
  for (const line of lines) {
    if (open?.goesOnWith(line, undefined)) open.add(line);
    else {
      open = isSurelyCommand(line.text) || line.text.startsWith("# ") ? new ShellCommand(shell, line) : undefined;
      if (open) commands.push(open);
    }
  }
  return commands.some(({ lines }) => lines[0].text[0] !== "#") ? commands : [];
}
