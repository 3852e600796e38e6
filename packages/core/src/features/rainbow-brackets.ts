import { type Kind, kindFor, type Sheet, typesOf } from "@fenceline/tokenizer";
import type { Feature } from "../block/block.ts";
import type { LineState } from "../block/line.ts";

const OPENERS = "([{";
const CLOSERS = ")]}";
const COLOURS = 3;

/** Gives each pair of brackets a class by its depth. A bracket with no partner keeps its colour. */
export function rainbowBrackets(): Feature {
  return {
    name: "rainbow-brackets",
    askedBy: ["rainbowBrackets"],
    markLines({ options, lines, sheet }) {
      if (!options.rainbowBrackets) return;
      const without = (state: string): LineState[] => lines.all.filter((line) => !line.classes.includes(state));
      // The old and the new text of a diff each balance on their own.
      const old = without("inserted");
      const current = without("deleted");
      if (current.length < lines.length) pairUp(sheet, old);
      pairUp(sheet, current);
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

function pairUp({ text, tokens }: Sheet, lines: LineState[]): void {
  const open: { token: number; shape: number }[] = [];
  // Counts keep a stray closer from searching the whole stack.
  const openOfShape = [0, 0, 0];

  const visit = (first: number, last: number): void => {
    for (let token = first; token < last; token = tokens.next(token)) {
      const { type, alias } = tokens.kind(token);
      if (type.includes("comment") || type === "regex") continue;
      if (tokens.next(token) > token + 1) visit(token + 1, tokens.next(token));
      else if (type.includes("punctuation") || alias?.includes("punctuation")) {
        // `${` opens by its last character, and `}}` closes by its first.
        const opens = OPENERS.indexOf(text[tokens.end(token) - 1]);
        const closes = CLOSERS.indexOf(text[tokens.start(token)]);
        if (opens >= 0 && closes < 0) {
          open.push({ token, shape: opens });
          openOfShape[opens]++;
        } else if (closes >= 0 && opens < 0) close(token, closes);
      }
    }
  };

  const close = (closer: number, wanted: number): void => {
    while (openOfShape[wanted] > 0) {
      const { token, shape } = open.pop() as (typeof open)[number];
      openOfShape[shape]--;
      if (shape !== wanted) continue;
      for (const bracket of [token, closer]) tokens.retype(bracket, coloured(tokens.kind(bracket), open.length));
      return;
    }
  };

  for (const line of lines) visit(line.firstToken, line.lastToken);
}
