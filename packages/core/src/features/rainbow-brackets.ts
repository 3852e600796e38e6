import { kindFor, type Span, typesOf } from "@fenceline/tokenizer";
import type { Feature } from "../block/block.ts";
import type { LineState } from "../block/line.ts";

const OPENERS = "([{";
const CLOSERS = ")]}";
const COLOURS = 3;

/** Gives each pair of brackets a class by its depth. A bracket with no partner keeps its colour. */
export function rainbowBrackets(): Feature {
  return {
    name: "rainbow-brackets",
    markLines({ options, lines, text }) {
      if (!options.rainbowBrackets) return;
      const depths = new Map<Span, number>();
      const without = (state: string): LineState[] => lines.all.filter((line) => !line.classes.includes(state));
      // The old and the new text of a diff each balance on their own.
      const old = without("inserted");
      const current = without("deleted");
      if (current.length < lines.length) pairUp(text, old, depths);
      pairUp(text, current, depths);
      for (const [span, depth] of depths) {
        const [type, ...aliases] = typesOf(span.kind);
        span.kind = kindFor(type, [...aliases, `fl-bracket-${(depth % COLOURS) + 1}`]);
      }
    },
  };
}

function pairUp(text: string, lines: LineState[], depths: Map<Span, number>): void {
  const open: { span: Span; shape: number }[] = [];
  // Counts keep a stray closer from searching the whole stack.
  const openOfShape = [0, 0, 0];

  const visit = (spans: Span[]): void => {
    for (const span of spans) {
      const { type, alias } = span.kind;
      if (type.includes("comment") || type === "regex") continue;
      if (span.children) visit(span.children);
      else if (type.includes("punctuation") || alias?.includes("punctuation")) {
        // `${` opens by its last character, and `}}` closes by its first.
        const opens = OPENERS.indexOf(text[span.end - 1]);
        const closes = CLOSERS.indexOf(text[span.start]);
        if (opens >= 0 && closes < 0) {
          open.push({ span, shape: opens });
          openOfShape[opens]++;
        } else if (closes >= 0 && opens < 0) close(span, closes);
      }
    }
  };

  const close = (closer: Span, wanted: number): void => {
    while (openOfShape[wanted] > 0) {
      const { span, shape } = open.pop() as (typeof open)[number];
      openOfShape[shape]--;
      if (shape !== wanted) continue;
      depths.set(span, open.length).set(closer, open.length);
      return;
    }
  };

  for (const line of lines) visit(line.spans);
}
