import type { Plugin } from "../../block/plugin.ts";
import type { Draft } from "../draft.ts";
import type { Preset } from "../preset.ts";
import { readDiffSigns } from "./diff-signs.ts";
import { fileNameIn, isTerminal, takeFileNameComment } from "./file-name-comment.ts";
import { placeMarks } from "./marks.ts";

/** The first command is copied without its indent. */
const uncopiedIndent: Plugin = {
  name: "expressive-code-indent",
  finish({ options, lines }) {
    if (options.frame !== "terminal") return;
    const first = [...lines].find(({ hidden, classes }) => !hidden && !classes.includes("fl-uncopied"));
    const indent = first?.text.search(/\S/) ?? 0;
    if (indent > 0) first?.mark(0, indent, { class: "fl-uncopied" });
  },
};

/** Expressive Code, and so Starlight. */
export function expressiveCode(): Preset {
  return {
    reading: { syntax: "expressive-code", slashMarks: "regex" },
    defaults: { directives: false, changedWords: false },
    plugins: [uncopiedIndent],
    translate(draft) {
      trim(draft);
      readDiffSigns(draft);
      const { options } = draft;
      if (draft.setting("frame") !== "none") options.title ??= takeFileNameComment(draft);
      // Without a frame there is no title, but a tab needs its name.
      else if (!draft.setting("group")) options.title = undefined;
      if ((draft.setting("frame") ?? "auto") === "auto" && isTerminal(draft.language)) chooseShellFrame(draft);
      // Its button copies removed lines, prompts and output too.
      draft.addClass("fl-verbatim");
      if (draft.setting("frame") === "terminal") leaveCommentsUncopied(draft);
      placeMarks(draft);
    },
  };
}

/** Lines count from the first that is not blank. */
function trim(draft: Draft): void {
  const lines = draft.lines.map((line) => line.trimEnd());
  while (lines.length > 1 && !lines.at(-1)) lines.pop();
  draft.lines = lines.slice(Math.max(0, lines.findIndex(Boolean)));
}

function chooseShellFrame(draft: Draft): void {
  const { options } = draft;
  const firstLines = draft.lines.filter((_, index) => !draft.isHidden(index)).slice(0, 4);
  const isScript =
    firstLines.some((line) => /^\s*#!/.test(line)) || (options.title && fileNameIn(options.title, draft.language));
  // Our `code` frame always has a bar, and a script without a title has none.
  options.frame = isScript ? (options.title ? "code" : "none") : "terminal";
}

/** Some shells would run a pasted comment. The blank lines around one go with it. */
function leaveCommentsUncopied(draft: Draft): void {
  const uncopied: number[] = [];
  let blanks: number[] = [];
  let afterCommand = false;
  for (const [index, line] of draft.lines.entries()) {
    if (draft.isHidden(index)) continue;
    const isComment = /^\s*#/.test(line);
    if (!line) (afterCommand ? blanks : uncopied).push(index);
    else {
      if (isComment) for (const each of [...blanks, index]) uncopied.push(each);
      blanks = [];
      afterCommand = !isComment;
    }
  }
  draft.addLineClass(uncopied, "fl-uncopied");
}
