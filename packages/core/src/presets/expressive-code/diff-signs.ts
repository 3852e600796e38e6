import type { Draft } from "../draft.ts";

/** How the first lines of a unified, context or normal diff begin. */
const PATCH_HEADER = /^(?:(?:---|\+\+\+|\*\*\*|@@)\s|[\d,]+[acd][\d,]+$)/;
/** A doubled sign is code, as in `--force` or `---`. */
const MARGIN = /^(?:[+-](?![+-]))?\s*/;

/** In a diff that was written by hand, the signs become line states and leave the code. A real patch stays one. */
export function readDiffSigns(draft: Draft): void {
  const language = /^diff(?:-(.+))?$/.exec(draft.language);
  if (!language || draft.lines.slice(0, 4).some((line) => PATCH_HEADER.test(line))) return;
  draft.options.language = language[1] ?? "text";

  const margins = draft.lines.map((line) => MARGIN.exec(line)?.[0] ?? "");
  const shared = margins.reduce(
    (least, { length }, index) => (length < draft.lines[index].length ? Math.min(least, length) : least),
    Infinity,
  );
  draft.lines = draft.lines.map((line, index) => {
    const state = margins[index][0] === "+" ? "ins" : margins[index][0] === "-" ? "del" : undefined;
    if (state) draft.add(state, index);
    return line.slice(Math.max(shared, state ? 1 : 0));
  });
}
