import { type Kind, kindFor, type Span, typesOf } from "@fenceline/tokenizer";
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
      const without = (state: string): LineState[] => lines.all.filter((line) => !line.classes.includes(state));
      // The old and the new text of a diff each balance on their own.
      const old = without("inserted");
      const current = without("deleted");
      if (current.length < lines.length) pairUp(text, old);
      pairUp(text, current);
    },
  };
}

const variants = new WeakMap<Kind, Kind[]>();

/** A kind with the class for a depth, in place of any that it has. */
function coloured(kind: Kind, depth: number): Kind {
  let kinds = variants.get(kind);
  if (!kinds) {
    const [type, ...aliases] = typesOf(kind).filter((name) => !name.startsWith("fl-bracket-"));
    kinds = Array.from({ length: COLOURS }, (_, index) => kindFor(type, [...aliases, `fl-bracket-${index + 1}`]));
    variants.set(kind, kinds);
  }
  return kinds[depth % COLOURS];
}

function pairUp(text: string, lines: LineState[]): void {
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
      for (const bracket of [span, closer]) bracket.kind = coloured(bracket.kind, open.length);
      return;
    }
  };

  for (const line of lines) visit(line.spans);
}
