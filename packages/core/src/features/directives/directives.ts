import type { BlockState, Feature } from "../../block/block.ts";
import { previewColours } from "../../block/colour.ts";
import type { LineState } from "../../block/line.ts";
import type { Mark } from "../../options/types.ts";
import { type Directive, extractDirectives } from "./extract.ts";
import { HINT, mayHaveDirective } from "./hint.ts";
import { reachOf, relativeRanges } from "./reach.ts";
import { stateRanges } from "./state-ranges.ts";

/** Obeys comments such as `// highlight-next-line` and `// [!code ++]`, and takes them out. */
export function directives(): Feature {
  return {
    name: "directives",
    prepare(block) {
      if (mayHaveDirective(block)) apply(block, findAll(block));
    },
  };
}

/** The lines that hold directives, in order. */
function findAll(block: BlockState): Map<LineState, Directive[]> {
  const cut = previewColours(block);
  const lines = block.lines.all;
  const found = new Map<LineState, Directive[]>();
  lines.forEach((line, index) => {
    if (!HINT.test(line.text)) return;
    const onUnknown = (text: string): void => warn(block, line, text, "is not a directive that we know");
    found.set(line, extractDirectives(line, lines[index - 1], block.sheet.tokens, cut, onUnknown));
  });
  return found;
}

function warn(block: BlockState, line: LineState, directive: string, problem: string): void {
  block.warn("bad-directive", `"${directive}" on line ${line.number} of the block ${problem}.`);
}

function apply(block: BlockState, found: Map<LineState, Directive[]>): void {
  const states = stateRanges(block);
  const shown = block.lines.shown();
  const starts = new Map<string, LineState[]>();
  const words: Mark[] = [];
  let shownIndex = 0;

  for (const [line, directives] of found) {
    while (shownIndex < shown.length && shown[shownIndex].number < line.number) shownIndex++;
    for (const directive of directives) {
      const { text, name, scope } = directive;
      const complain = (problem: string): void => warn(block, line, text, problem);
      const open = starts.get(name) ?? [];
      starts.set(name, open);
      if (scope === "start") open.push(line);
      else if (scope === "end") {
        const start = open.pop();
        if (start) states.cover(name, start.number, line.number);
        else complain(`has no "${name}-start" before it`);
      } else if (scope === "range") {
        for (const [first, last] of relativeRanges(directive, line.number, block.lines.length, complain))
          states.cover(name, first, last);
      } else {
        const first = shownIndex + Number(scope === "next-line" && !line.hidden);
        const reach = reachOf(directive, shown, first, complain);
        if (reach?.word) words.push({ text: reach.word, lines: `${reach.first}-${reach.last}` });
        else if (reach) states.cover(name, reach.first, reach.last);
      }
    }
  }

  for (const [name, open] of starts) {
    for (const line of open) warn(block, line, `${name}-start`, `has no "${name}-end" after it`);
  }
  states.apply();
  if (words.length > 0) block.options.marks = [...(block.options.marks ?? []), ...words];
}
