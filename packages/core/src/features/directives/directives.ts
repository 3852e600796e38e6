import type { BlockState, Feature } from "../../block/block.ts";
import { previewColours } from "../../block/colour.ts";
import type { LineState } from "../../block/line.ts";
import { isLineSet, rangesOf } from "../../options/line-set.ts";
import type { Mark } from "../../options/types.ts";
import { type State, setState } from "../line-states.ts";
import { type Directive, extractDirectives } from "./extract.ts";
import { HINT, mayHaveDirective } from "./hint.ts";

const STATE_NAMES: Record<string, State> = { hl: "highlight", "++": "ins", "--": "del" };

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
  const all = block.lines.all;
  // "The next line" passes over other lines that held only directives.
  const code = block.lines.shown();
  const starts = new Map<string, LineState[]>();
  const words: Mark[] = [];
  /** For each state, how many ranges begin at each line less how many have ended: overlaps cost nothing. */
  const changes = new Map<State, number[]>();
  let codeIndex = 0;

  const cover = (name: string, first: number, last: number): void => {
    const state = STATE_NAMES[name] ?? (name as State);
    const counts = changes.get(state) ?? new Array<number>(all.length + 2).fill(0);
    changes.set(state, counts);
    if (first > Math.min(last, all.length)) return;
    counts[first]++;
    counts[Math.min(last, all.length) + 1]--;
  };

  for (const [line, directives] of found) {
    while (codeIndex < code.length && code[codeIndex].number < line.number) codeIndex++;
    for (const { text, name, scope, argument = "" } of directives) {
      const open = starts.get(name) ?? [];
      starts.set(name, open);
      if (scope === "start") open.push(line);
      else if (scope === "end") {
        const start = open.pop();
        if (start) cover(name, start.number, line.number);
        else warn(block, line, text, `has no "${name}-start" before it`);
      } else if (scope === "range") {
        if (!isLineSet(argument)) warn(block, line, text, "needs lines such as {1,4-6}");
        for (const [first, last] of rangesOf(argument)) {
          if (line.number + last > all.length) warn(block, line, text, "reaches beyond its end");
          cover(name, line.number + first, line.number + last);
        }
      } else {
        const [, word, count] = (name === "word" ? /^(.+?)(?::(\d+))?$/ : /^()(\d*)$/).exec(argument) ?? [];
        const first = codeIndex + Number(scope === "next-line" && !line.hidden);
        const last = count ? first + Number(count) - 1 : word ? code.length - 1 : first;
        if (word === undefined || Number(count || 1) < 1) warn(block, line, text, "has a bad value after its name");
        else if (Math.max(first, last) >= code.length) warn(block, line, text, "reaches beyond its end");
        if (word === undefined || first >= code.length || last < first) continue;
        const [from, to] = [code[first].number, code[Math.min(last, code.length - 1)].number];
        if (word) words.push({ text: word.replace(/\\(.)/g, "$1"), lines: `${from}-${to}` });
        else cover(name, from, to);
      }
    }
  }

  for (const [name, open] of starts) {
    for (const line of open) warn(block, line, `${name}-start`, `has no "${name}-end" after it`);
  }
  for (const [state, counts] of changes) {
    for (const { number } of all) counts[number] += counts[number - 1];
    setState(
      block,
      all.filter(({ number }) => counts[number] > 0),
      state,
    );
  }
  if (words.length > 0) block.options.marks = [...(block.options.marks ?? []), ...words];
}
