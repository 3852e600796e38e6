import type { Feature } from "../../block/block.ts";
import type { LineState } from "../../block/line.ts";
import { runsOf } from "../../block/runs.ts";
import { markPrefix } from "../prefix.ts";
import { colourByFileNames, sidesOf } from "./colour-hunks.ts";
import { type PatchLine, readPatch } from "./read-patch.ts";

/** `diff` shows a patch, with each file in its own colours; `diff-js` shows changed JavaScript, coloured as such. */
export function diff(): Feature {
  return {
    name: "diff",
    prepare(block) {
      const inner = block.languageId.startsWith("diff-") ? block.languageId.slice("diff-".length) : undefined;
      if (block.languageId !== "diff" && !inner) return;
      const lines = block.lines.all;
      const patch = readPatch(lines.map(({ text }) => text));

      for (const line of lines) {
        const { role, nextNumber } = patch[line.number - 1];
        if (role !== "context") line.addClass(role === "header" ? "fl-diff-header" : role);
        if (role === "header" || role === "deleted") Object.assign(line.more, { unnumbered: true, nextNumber });
      }
      markSigns(lines, patch);
      // The copy button takes a patch whole, and only the finished code from the other kind.
      block.classes.push("fl-diff", ...(inner ? [] : ["fl-patch"]));
      const hunks = runsOf(lines, (line) => patch[line.number - 1].role !== "header" || line.text[0] === "\\");
      if (inner) block.passes = hunks.flatMap((hunk) => sidesOf(hunk, patch, [inner, inner]));
      else colourByFileNames(block, hunks, patch);
    },
  };
}

function markSigns(lines: LineState[], patch: PatchLine[]): void {
  const body = lines.filter(({ text, number }) => text && patch[number - 1].role !== "header");
  // Diffs written by hand often leave out the space before an unchanged line.
  const aligned = body.every(({ text }) => /^[-+ ]/.test(text));
  const signed = aligned ? body : body.filter(({ text }) => /^[-+]/.test(text));
  // They also often put a space after each sign, which is no part of the code.
  const spaced =
    patch.every(({ role }) => role !== "header") &&
    signed.every(({ text }) => text.length === 1 || text[1] === " ") &&
    signed.some(({ text }) => /^. \S/.test(text));
  const width = spaced ? 2 : 1;
  for (const line of signed) markPrefix(line, Math.min(patch[line.number - 1].signs ?? width, line.text.length));
}
