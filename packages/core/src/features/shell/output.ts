import type { BlockState, Pass } from "../../block/block.ts";
import type { LineState } from "../../block/line.ts";
import { runsOf } from "../../block/runs.ts";
import { normalizeLanguage } from "../../languages/names.ts";

/** Marks lines as output, and returns the passes that colour them, if they have a language. */
export function markOutput({ lines, options }: BlockState, output: Iterable<LineState>): Pass[] {
  for (const line of output) line.addClass("fl-output");
  if (!options.outputLanguage) return [];
  const language = normalizeLanguage(options.outputLanguage);
  const chosen = new Set(output);
  return runsOf(lines.all, (line) => chosen.has(line)).map((run) => ({ language, lines: run }));
}
