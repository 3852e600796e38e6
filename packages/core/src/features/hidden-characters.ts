import type { BlockState, Feature } from "../block/block.ts";
import { MAY_BE_LABELLED } from "../block/labelled.ts";
import type { LineState } from "../block/line.ts";

const BIDI_CONTROL = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

const SELECTOR = String.raw`[\ufe00-\ufe0f\u{e0100}-\u{e01ef}]`;
/** Each of these has a use: the flag of a region, a keycap, one selector after what has variants, a Hangul syllable. */
const IN_USE = [
  String.raw`\u{1f3f4}[\u{e0030}-\u{e0039}\u{e0061}-\u{e007a}]{3,7}\u{e007f}`,
  String.raw`[\d#*]\ufe0f\u20e3`,
  String.raw`[^\0-\xa8\s\p{DI}]${SELECTOR}(?!${SELECTOR})`,
  String.raw`[\u1100-\u115e]\u1160|\u115f[\u1161-\u11a7]`,
];
const HIDDEN = `${IN_USE.join("|")}|((?:${SELECTOR}|[\\u{e0000}-\\u{e007f}\\u115f\\u1160\\u3164\\uffa0])+)`;

const SHELLS = /^(?:bash|shell-session|console|batch)$/;

/** Shows the characters that can make code do other than it seems to: reorder it, hide text in it, or pass for a space. */
export function hiddenCharacters(): Feature {
  let hidden: RegExp | undefined;
  return {
    name: "hidden-characters",
    markLines(block) {
      const { options, lines, text } = block;
      if (text.includes("\xa0") && SHELLS.test(block.languageId)) markFalseSpaces(block);
      if (!MAY_BE_LABELLED.test(text)) return;
      hidden ??= new RegExp(HIDDEN, "gu");
      for (const line of lines.all) {
        if (!MAY_BE_LABELLED.test(line.text)) continue;
        if (!options.rtl) for (const { 0: char, index } of line.text.matchAll(BIDI_CONTROL)) name(line, index, char);
        for (const { 1: run, index } of line.text.matchAll(hidden)) if (run) name(line, index, run);
      }
    },
  };
}

function name(line: LineState, start: number, run: string): void {
  const count = [...run].length;
  const code = (run.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
  const label = `U+${code}${count > 1 ? ` and ${count - 1} more` : ""}`;
  // `dir` isolates it even where there is no stylesheet.
  line.mark(start, start + run.length, { class: "fl-bidi", dir: "ltr", "data-text": label });
}

/** A shell takes a no-break space for part of a word, so the pasted command fails. */
function markFalseSpaces({ lines, options }: BlockState): void {
  if (options.showInvisibles) return;
  for (const line of lines.all) {
    if (!line.code.includes("\xa0") || line.ownClasses?.includes("fl-output")) continue;
    const comment = line.tokenRanges().find(({ types }) => types[0] === "comment")?.start;
    const command = line.text.slice(0, comment);
    // The `tree` command draws with them, and its output is often pasted into a shell's fence.
    if (/[│├└]/.test(command)) continue;
    for (const { index } of command.matchAll(/\xa0/g))
      if (index >= line.prefixLength) line.mark(index, index + 1, { class: "fl-nbsp" });
  }
}
