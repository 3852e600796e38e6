import type { Pass } from "../../block/block.ts";
import type { LineState } from "../../block/line.ts";
import { markPrefix } from "../prefix.ts";
import { isSurelyCommand } from "./command-or-prose.ts";
import { CommandReader } from "./command-reader.ts";
import { findPrompts } from "./session-prompts.ts";
import type { TypedPrompt } from "./typed-prompts.ts";

/** What a shell shows while a command is unfinished. */
const SECOND_PROMPT = /^(?:>>?|dquote>|quote>|heredoc>|pipe>|cmdand>|More\?)(?: |$)/;
const REDIRECTION = /^> *[\w~./-]*[./]\w+$/;
const WINDOWS_CONTINUATION = /[`^|]$/;
const PRINTS_NOTHING = /^(?:cd|export|mkdir|source|touch) [^;&|]*$/;

/** One command, as its lines come in. */
class Command implements Pass {
  readonly language: string;
  readonly lines: LineState[] = [];
  private readonly reader: CommandReader | undefined;
  private hasSecondPrompts = false;

  constructor(language: string, first: LineState) {
    this.language = language;
    this.reader = language === "bash" ? new CommandReader() : undefined;
    this.add(first);
  }

  get last(): LineState {
    return this.lines[this.lines.length - 1];
  }

  goesOnWith(line: LineState, prompt: TypedPrompt | undefined): boolean {
    const { reader } = this;
    if (!reader) {
      const unfinished = WINDOWS_CONTINUATION.test(this.last.text) || line.text.startsWith(">> ");
      return !prompt && unfinished && this.last.number === line.number - 1;
    }
    // A new prompt ends a command whose quote was never closed, but a heredoc may hold anything.
    return reader.continues && (!prompt || reader.inHeredoc || prompt.doubtfulSign === ">");
  }

  continueWith(line: LineState): void {
    const second = SECOND_PROMPT.exec(line.text)?.[0];
    if (this.lines.length === 1) {
      const redirects = this.last.text.endsWith("\\") && REDIRECTION.test(line.text);
      this.hasSecondPrompts = second !== undefined && !redirects;
    }
    if (second && this.hasSecondPrompts) markPrefix(line, second.length);
    this.add(line);
  }

  private add(line: LineState): void {
    this.lines.push(line);
    this.reader?.read(line.code);
  }
}

/** Finds the commands and sets their prompts apart. With no prompt at all there is no telling, and it finds none. */
export function readShellSession(lines: LineState[]): Pass[] {
  const prompts = findPrompts(lines);
  const commands: Command[] = [];
  if (prompts.size === 0) return commands;
  /** The last command, unless output has followed it. */
  let open: Command | undefined;
  let prompted = false;

  for (const line of lines) {
    const prompt = prompts.get(line);
    if (open?.goesOnWith(line, prompt)) {
      open.continueWith(line);
      continue;
    }
    if (prompt) markPrefix(line, prompt.length);
    prompted ||= prompt !== undefined;
    // Where there can be no output, a command's prompt has been forgotten.
    const cannotBeOutput: boolean = !prompted || PRINTS_NOTHING.test(open?.last.code ?? "");
    const begins: boolean = prompt !== undefined || (cannotBeOutput && isSurelyCommand(line.text));
    open = begins ? new Command(prompt?.language ?? "bash", line) : undefined;
    if (open) commands.push(open);
  }
  return commands;
}
