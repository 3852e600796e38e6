// Puts findings on a block's lines.
import type { Block, Line } from "@fenceline/core";
import type { Finding } from "./analysis.ts";
import type { Sample } from "./sample.ts";

/** What `load` hands to `markLines`. */
export class Annotated {
  readonly sample: Sample;
  readonly kept: number[];
  readonly findings: Finding[];

  constructor(sample: Sample, kept: number[], findings: Finding[]) {
    this.sample = sample;
    this.kept = kept;
    this.findings = findings;
  }
}

interface Stretch {
  line: Line;
  start: number;
  end: number;
}

const MAX_COMPLETIONS = 8;

export function show(block: Block, { sample, kept, findings }: Annotated): void {
  const lines = new Map([...block.lines].map((line, index) => [kept[index], line]));

  const stretchesOf = (finding: Finding): Stretch[] => {
    const from = sample.positionOf(finding.start);
    const to = sample.positionOf(finding.end);
    const stretches: Stretch[] = [];
    for (let index = from.line; index <= to.line; index++) {
      const [line, typed] = [lines.get(index), sample.lines[index]];
      if (!line) continue;
      const start = index === from.line ? from.column : Math.max(typed.search(/\S/), 0);
      const end = index === to.line ? to.column : typed.length;
      const shift = shiftAt(start, typed, line.text);
      stretches.push({ line, start: start + shift, end: end + shift });
    }
    return stretches;
  };

  for (const finding of findings) {
    if (finding.kind === "tag") {
      // A tag speaks of the line after it.
      const { line } = sample.positionOf(finding.start);
      const target = lines.get(kept.find((index) => index >= line) ?? kept[kept.length - 1]);
      if (target) block.note(target, finding.text, { type: finding.level });
    } else if (sample.holds(finding.start) && lines.has(sample.positionOf(finding.start).line)) {
      const stretches = stretchesOf(finding);
      if (stretches.length > 0) showAt(block, finding, stretches);
    }
  }
}

/** How far text has moved because a directive's comment before it was taken out. */
function shiftAt(column: number, typed: string, shown: string): number {
  if (typed.startsWith(shown) || shown.startsWith(typed.slice(0, column + 1))) return 0;
  const rest = typed.slice(column);
  // As much of the rest as is still there: a second directive may have gone from its end.
  for (let length = rest.length; length > 0; length--) {
    const found = shown.lastIndexOf(rest.slice(0, length), column);
    if (found >= 0) return found - column;
  }
  return 0;
}

function showAt(block: Block, finding: Finding, stretches: Stretch[]): void {
  const [{ line, start, end }] = stretches;
  switch (finding.kind) {
    case "hover":
      block.describe(line, start, end, [{ code: finding.signature, language: "ts", compact: true }, ...finding.docs]);
      break;
    case "query":
      block.note(line, [{ code: finding.signature, language: "ts" }], { column: start });
      break;
    case "completion": {
      const { names, prefix } = finding;
      const rest = names.length - MAX_COMPLETIONS;
      const list = { code: names.slice(0, MAX_COMPLETIONS).join("\n"), language: "text" };
      const column = start - (/^[\w$]+$/.test(prefix) ? prefix.length : 0);
      line.mark(start - 1, start, { class: "fl-cursor" });
      if (names.length > 0) block.note(line, rest > 0 ? [list, `+${rest}`] : [list], { column });
      break;
    }
    case "highlight":
      line.mark(start, end, { class: "fl-mark" }, "mark");
      if (finding.text) block.note(line, finding.text, { column: start });
      break;
    case "error":
      for (const stretch of stretches) {
        // Something is missing here, and the nearest character stands for it.
        const from =
          finding.start === finding.end ? Math.min(stretch.start, stretch.line.text.length - 1) : stretch.start;
        const to = finding.start === finding.end ? from + 1 : stretch.end;
        stretch.line.mark(from, to, { class: `fl-squiggle fl-squiggle-${finding.level}` });
      }
      block.note(line, finding.text, { type: finding.level });
  }
}
