import type { BlockState, Feature, Pass } from "../../block/block.ts";
import { readSession } from "../../sessions/read-session.ts";
import { linesOutside } from "../../sessions/session.ts";
import { sessionKind } from "../../sessions/session-kind.ts";
import { markPrefix } from "../prefix.ts";
import { noteCommands } from "./command-buttons.ts";
import { markOutput } from "./output.ts";

/** Reads a session as typed: prompts, commands, and the rest as output. */
export function sessions(): Feature {
  return {
    name: "sessions",
    prepare(block) {
      // An edit by an earlier feature, such as the removal of escapes, may have bared a prompt.
      block.lines.join();
      const kind = sessionKind(block.languageId, block.language, block.text);
      if (!kind) return;
      const { all } = block.lines;
      const declared = block.lines.at(block.options.outputLines, "outputLines");
      const session = readSession(linesOutside(all, [{ language: "text", lines: declared }]), kind);
      if (!session) return;
      const { commands, others } = session;
      for (const line of all) if (line.prefixLength > 0) markPrefix(line, line.prefixLength);
      // With no prompt, only the author can tell commands from output, so all else is copied.
      const output = commands.length > 0 ? linesOutside(all, commands) : declared;
      const colourable = (pass: Pass): Pass => inKnownLanguage(block, pass);
      block.passes = commands.map(colourable).concat(markOutput(block, output), others.map(colourable));
      noteCommands(
        block,
        commands.map(({ lines }) => lines),
      );
    },
  };
}

function inKnownLanguage({ highlighter }: BlockState, { language, lines }: Pass): Pass {
  return { language: highlighter.knows(language) ? language : "text", lines };
}
