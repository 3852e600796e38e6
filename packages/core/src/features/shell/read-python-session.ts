import type { Pass } from "../../block/block.ts";
import type { LineState } from "../../block/line.ts";
import { markPrefix } from "../prefix.ts";

const FIRST_PROMPT = /^>>>(?: |$)/;
const SECOND_PROMPT = /^\.\.\.(?: |$)/;

/** Finds the statements and sets their prompts apart. */
export function readPythonSession(lines: LineState[]): Pass[] {
  const statements: Pass[] = [];
  for (const line of lines) {
    const open = statements.at(-1)?.lines;
    const first = FIRST_PROMPT.exec(line.text);
    // Within output, `...` stands for text that was left out.
    const second = open?.at(-1)?.number === line.number - 1 && SECOND_PROMPT.exec(line.text);
    const prompt = first ?? second;
    if (!prompt) continue;
    markPrefix(line, prompt[0].length);
    if (first) statements.push({ language: "python", lines: [line] });
    else open?.push(line);
  }
  return statements;
}
