import type { Feature, Pass } from "../../block/block.ts";
import type { LineState } from "../../block/line.ts";
import { markPrefix } from "../prefix.ts";
import { CommandReader } from "./command-reader.ts";
import { sessionDialect } from "./languages.ts";
import { markOutput } from "./output.ts";

// An optional `(venv)`, then `[ana@web src]$`, `ana@web:~/src$`, `~/src $`, `bash-5.2#`, or a bare `$`.
const SHELL_PROMPT =
  /^(?:\([\w. -]{1,40}\) ?)?(?:(?:\[[^\]]{1,200}\] ?|[\w.-]{1,64}@[\w.-]{1,200}(?:[: ] ?[^\s$#%]{1,200})? ?|[~/][^\s$#%]{0,200} ?|[a-z]{0,4}sh-[\d.]{1,8})[$#%❯]|[$❯➜λ])(?: |$)/;
const POWERSHELL_PROMPT = /^PS(?: [^>]{1,260})?>(?: |$)/;
const CMD_PROMPT = /^[A-Z]:\\[^>]{0,260}> ?/;
/** These also begin comments and output, so they count only in a block with no surer prompt. */
const DOUBTFUL_PROMPT = /^[#%>] /;
const SECOND_PROMPT = /^(?:>>?|dquote>|quote>|heredoc>|pipe>|cmdand>)(?: |$)/;

/** Reads `console` and `pycon` blocks as typed: prompts, commands, and the rest as output. */
export function sessions(): Feature {
  return {
    name: "sessions",
    prepare(block) {
      const dialect = sessionDialect(block.languageId);
      if (!dialect) return;
      const declared = new Set(block.lines.at(block.options.outputLines, "outputLines"));
      const candidates = block.lines.all.filter((line) => !declared.has(line));
      const commands = dialect === "shell" ? readShell(candidates) : readPython(candidates);
      const output = new Set(block.lines.all);
      for (const command of commands) {
        for (const line of command.lines) output.delete(line);
        if (!block.highlighter.knows(command.language)) command.language = "text";
      }
      // With no prompt at all there is no telling commands from output, and all of it is copied.
      block.passes = commands.length + declared.size > 0 ? [...commands, ...markOutput(block, output)] : [];
    },
  };
}

function surePrompt(text: string): [prompt: string, language: string] | undefined {
  const dialects: [RegExp, string][] = [
    [SHELL_PROMPT, "bash"],
    [POWERSHELL_PROMPT, "powershell"],
    [CMD_PROMPT, "batch"],
  ];
  for (const [pattern, language] of dialects) {
    const match = pattern.exec(text);
    if (match) return [match[0], language];
  }
  return undefined;
}

function readShell(lines: LineState[]): Pass[] {
  const doubtful = lines.some(({ text }) => surePrompt(text))
    ? undefined
    : lines.find(({ text }) => DOUBTFUL_PROMPT.test(text))?.text.slice(0, 2);
  const commands: Pass[] = [];
  let reader: CommandReader | undefined;
  let secondPrompts = false;

  for (const line of lines) {
    const { text } = line;
    const prompt = doubtful ? text.startsWith(doubtful) && [doubtful, "bash"] : surePrompt(text);
    const command = commands.at(-1);
    // A new prompt ends a command whose quote was never closed, but a heredoc may hold anything.
    if (command && reader?.continues && (!prompt || reader.inHeredoc || doubtful === "> ")) {
      const second = SECOND_PROMPT.exec(text)?.[0];
      // After a backslash, a lone `> file` is a redirection.
      if (command.lines.length === 1)
        secondPrompts = Boolean(second) && !(/\\$/.test(command.lines[0].text) && /^> *[\w~./-]*[./]\w+$/.test(text));
      if (second && secondPrompts) markPrefix(line, second.length);
      command.lines.push(line);
    } else if (prompt) {
      markPrefix(line, prompt[0].length);
      commands.push({ language: prompt[1], lines: [line] });
      reader = prompt[1] === "bash" ? new CommandReader() : undefined;
    } else if (
      command?.lines.at(-1)?.number === line.number - 1 &&
      !reader &&
      /[`^|]$/.test(command.lines.at(-1)?.text ?? "")
    ) {
      markPrefix(line, SECOND_PROMPT.exec(text)?.[0].length ?? 0);
      command.lines.push(line);
    } else reader = undefined;
    reader?.read(line.code);
  }
  return commands;
}

function readPython(lines: LineState[]): Pass[] {
  const commands: Pass[] = [];
  for (const line of lines) {
    const [prompt, first] = /^(?:(>>>)|\.\.\.)(?: |$)/.exec(line.text) ?? [];
    const command = commands.at(-1);
    if (first) commands.push({ language: "python", lines: [line] });
    // Within output, `...` stands for text that was left out.
    else if (prompt && command?.lines.at(-1)?.number === line.number - 1) command.lines.push(line);
    else continue;
    markPrefix(line, (prompt as string).length);
  }
  return commands;
}
