import { addPlacedMarks } from "../options/placed-marks.ts";
import type { Mark } from "../options/types.ts";
import type { Draft } from "./draft.ts";
import type { Preset } from "./preset.ts";

const SETTING = /^\s*(?:<!---|\/\/\/|###)\s*(file|link|copy):(.*)$/;
const SCRIPT = /^(?:[jt]s|javascript|typescript)$/;
/** Svelte's manual runs every script through Twoslash, so these are never meant to show. */
const COMPILER_NOTE = /^\s*\/\/ @(?:errors|noErrors|filename|lib)\b/;
const MARK_TYPES: Record<string, Mark["type"]> = { "+++": "ins", "---": "del", ":::": "mark" };

/** The fences of Svelte's manual: `/// file: a.js`, `+++added+++`, `---removed---` and `:::marked:::`. */
export function svelte(): Preset {
  return {
    translate(draft) {
      readSettings(draft);
      if (SCRIPT.test(draft.language)) hidePrelude(draft);
      if (!draft.language.startsWith("diff")) readMarks(draft);
    },
  };
}

function readSettings(draft: Draft): void {
  for (const [index, line] of draft.lines.entries()) {
    const [, key, rest] = SETTING.exec(line) ?? [];
    if (!key) continue;
    const value = rest.replace(/--->\s*$/, "").trim();
    if (key === "file") draft.options.title ??= value;
    else if (key === "copy" && value === "false") draft.addClass("no-copy");
    draft.add("hide", index);
  }
}

function hidePrelude(draft: Draft): void {
  const cut = draft.lines.map((line) => line.trim()).lastIndexOf("// ---cut---");
  for (const [index, line] of draft.lines.entries()) {
    if (index <= cut || COMPILER_NOTE.test(line)) draft.add("hide", index);
  }
}

/** Takes paired delimiters out of the code, and marks what they held. One without a partner is text. */
function readMarks(draft: Draft): void {
  const code = draft.lines.join("\n");
  const pairs = pairsIn(searchable(draft));
  const cuts = pairs.flatMap(({ opener, closer }) => [opener, closer]).sort((a, b) => a - b);
  const offsets = new Map(cuts.map((cut, index) => [cut, cut - 3 * index]));
  const pieces = [...cuts, code.length].map((cut, index) => code.slice(index && cuts[index - 1] + 3, cut));
  draft.lines = pieces.join("").split("\n");
  const marks = pairs.map(({ opener, closer, type }) => ({
    type,
    start: offsets.get(opener) as number,
    end: offsets.get(closer) as number,
    ...(type === "del" && { class: "fl-uncopied" }),
  }));
  addPlacedMarks(draft.options, draft.defaults, marks);
}

/** The code with blanks for the lines whose dashes are no delimiters: hidden ones, and the rules of YAML and Markdown. */
function searchable(draft: Draft): string {
  const hasRules = /^(?:md|markdown|ya?ml)$/.test(draft.language);
  const isBlanked = (line: string, index: number): boolean =>
    draft.isHidden(index) || (hasRules && /^[-|: ]*$/.test(line));
  return draft.lines.map((line, index) => (isBlanked(line, index) ? " ".repeat(line.length) : line)).join("\n");
}

function pairsIn(code: string): { opener: number; closer: number; type: Mark["type"] }[] {
  const pairs = [];
  const open = new Map<string, number>();
  for (const { 0: run, index } of code.matchAll(/\+{3,}|-{3,}|:{3,}/g)) {
    const delimiter = run.slice(0, 3);
    const opener = open.get(delimiter);
    // The signs of `+++i+++++` that are code lie on the inside, and a longer run is a rule.
    if (run.length > 5) continue;
    if (opener === undefined) {
      if (code[index + 3] !== " ") open.set(delimiter, index);
    } else {
      pairs.push({ opener, closer: index + run.length - 3, type: MARK_TYPES[delimiter] });
      open.delete(delimiter);
    }
  }
  return pairs;
}
