import type { BlockState } from "../../block/block.ts";
import type { LineState } from "../../block/line.ts";
import { isSurelyCommand } from "./command-or-prose.ts";
import { PLACE_AND_HASH, promptAt } from "./typed-prompts.ts";

const SCRIPT_LANGUAGES = new Set(["bash", "powershell", "batch"]);
const BLANK_OR_COMMENT = /^\s*(?:#|$)/;

/** `console` and `python` are sessions by their language; a `script` is a shell block that turns out to be one. */
export function sessionKind({ languageId, lines }: BlockState): "console" | "python" | "script" | undefined {
  if (languageId === "shell-session" || languageId === "console") return "console";
  if (languageId === "pycon" || languageId === "python-repl") return "python";
  return SCRIPT_LANGUAGES.has(languageId) && beginsWithPrompt(lines.all) ? "script" : undefined;
}

/** The first line that is neither blank nor a comment. */
export function firstStatement(lines: LineState[]): LineState | undefined {
  return lines.find(({ text }) => !BLANK_OR_COMMENT.test(text));
}

function beginsWithPrompt(lines: LineState[]): boolean {
  const text = firstStatement(lines)?.text.trimStart() ?? "";
  const prompt = promptAt(text);
  if (!prompt) return false;
  // `/usr/bin/x # make it` is a valid script, and the other doubtful prompts may be pasted output.
  return !prompt.doubtfulSign || (prompt.doubtfulSign !== PLACE_AND_HASH && isSurelyCommand(text.slice(prompt.length)));
}
