import type { BlockState, Feature, Pass } from "../../block/block.ts";
import type { LineState } from "../../block/line.ts";
import { noteCommands } from "./command-buttons.ts";
import { markOutput } from "./output.ts";
import { readPythonSession } from "./read-python-session.ts";
import { readShellSession } from "./read-shell-session.ts";
import { sessionKind } from "./session-kind.ts";

const COMMENT = /^\s*#(?: |$)/;

/** Reads a session as typed: prompts, commands, and the rest as output. */
export function sessions(): Feature {
  return {
    name: "sessions",
    prepare(block) {
      const kind = sessionKind(block);
      if (!kind) return;
      const declared = new Set(block.lines.at(block.options.outputLines, "outputLines"));
      const candidates = block.lines.all.filter((line) => !declared.has(line));
      const commands = kind === "python" ? readPythonSession(candidates) : readShellSession(candidates);
      if (commands.length === 0) {
        // Only the author can tell commands from output here, so all else is copied.
        if (kind !== "script") block.passes = markOutput(block, declared);
        return;
      }
      const output = new Set(block.lines.all);
      for (const { lines } of commands) for (const line of lines) output.delete(line);
      const comments = kind === "script" ? commentPasses(block, candidates, output) : [];
      block.passes = [
        ...commands.map((command) => colourable(block, command)),
        ...markOutput(block, output),
        ...comments,
      ];
      noteCommands(
        block,
        commands.map(({ lines }) => lines),
      );
    },
  };
}

function colourable({ highlighter }: BlockState, { language, lines }: Pass): Pass {
  return { language: highlighter.knows(language) ? language : "text", lines };
}

/** Between a script's commands, comments keep their colour, and so may still hold directives. */
function commentPasses(block: BlockState, lines: LineState[], output: Set<LineState>): Pass[] {
  return lines
    .filter((line) => output.has(line) && COMMENT.test(line.text))
    .map((line) => colourable(block, { language: "bash", lines: [line] }));
}
