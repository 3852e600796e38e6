import type { BlockState, Feature } from "../../block/block.ts";
import type { LineState } from "../../block/line.ts";
import { runsOf } from "../../block/runs.ts";
import { CommandReader } from "../../sessions/command-reader.ts";
import { sessionKind } from "../../sessions/session-kind.ts";
import { noteCommands } from "./command-buttons.ts";
import { markOutput } from "./output.ts";

/** How a line says that its command goes on, outside the POSIX shell. */
const CONTINUATIONS: Record<string, RegExp> = { powershell: /[`|]$|&&$/, batch: /[\^|]$|&&$/ };
const OTHER_CONTINUATION = /[\\|]$|&&$/;

/** Draws a prompt before each command, and sets apart the lines that the author calls output. */
export function prompts(): Feature {
  return {
    name: "prompts",
    askedBy: ["prompt", "outputLines"],
    prepare(block) {
      const { options, defaults, lines, language, languageId } = block;
      if (!(options.prompt || options.outputLines || defaults.prompt)) return;
      const kind = sessionKind(languageId, language, block.text);
      // A notebook's cell is named as a session, and has no prompts of its own.
      if (kind && (!kind.repl || block.passes)) return;
      const output = new Set(lines.at(options.outputLines, "outputLines"));
      const commandRuns = runsOf(lines.all, (line) => !output.has(line));
      if (output.size > 0) {
        // Each run is tokenized alone, so nothing in the output can reach a command.
        const commands = block.passes ?? commandRuns.map((run) => ({ language, lines: run }));
        block.passes = [...commands, ...markOutput(block, output)];
      }
      const prompt = promptFor(block);
      if (prompt)
        noteCommands(
          block,
          commandRuns.flatMap((run) => addPrompts(run, prompt, languageId)),
        );
    },
  };
}

function promptFor({ options, defaults, languageId }: BlockState): string | undefined {
  const own = options.prompt;
  const usual = defaults.prompt;
  const everywhere = typeof usual === "object" ? usual.global : usual;
  if (!(own ?? (languageId === "bash" && (everywhere || options.outputLines)))) return undefined;
  if (typeof own === "string") return own;
  if (typeof usual === "string" && typeof own !== "object") return usual;
  const [names, usualNames] = [own, usual].map((prompt) => (typeof prompt === "object" ? prompt : {}));
  const user = names.user ?? usualNames.user ?? "root";
  return `[${user}@${names.host ?? usualNames.host ?? "localhost"}] ${user === "root" ? "#" : "$"}`;
}

/** Returns the lines of each command. */
function addPrompts(lines: LineState[], prompt: string, languageId: string): LineState[][] {
  const commands: LineState[][] = [];
  const reader = languageId === "bash" ? new CommandReader() : undefined;
  const continuation = Object.hasOwn(CONTINUATIONS, languageId) ? CONTINUATIONS[languageId] : OTHER_CONTINUATION;
  let continues = false;
  for (const line of lines) {
    const { code } = line;
    // Without a reader for the language, an indent is the best sign of a longer statement.
    const continued = continues || (!reader && line !== lines[0] && /^[\s)\]}]/.test(code));
    // A continuation is indented by the width of the prompt that it does not show.
    if (code.trim()) line.attributes[continued ? "data-under-prompt" : "data-prompt"] = prompt;
    if (continued) commands.at(-1)?.push(line);
    else if (code.trim()) commands.push([line]);
    reader?.read(code);
    continues = reader?.continues ?? continuation.test(code.trimEnd());
  }
  return commands;
}
