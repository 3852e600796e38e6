// marked gives a renderer one token at a time, but a group's first block must know the others.
import type { Token, Tokens } from "marked";

/** For each code block: the run of code blocks that it stands in, where, and its text before extensions saw it. */
const places = new WeakMap<Token, { run: Tokens.Code[]; index: number; text: string }>();

export function noteNeighbours<List extends Token[]>(tokens: List): List {
  let run: Tokens.Code[] = [];
  for (const token of tokens as Tokens.Generic[]) {
    if (token.type === "code") places.set(token, { run, index: run.push(token as Tokens.Code) - 1, text: token.text });
    else if (token.type !== "space" && token.type !== "def") {
      if (run.length > 0) run = [];
      const children = token.items ?? token.tokens;
      if (Array.isArray(children) && token.type !== "paragraph") noteNeighbours(children);
    }
  }
  return tokens;
}

/** The code block so many places on, if only code blocks stand between. */
export function neighbourOf(token: Tokens.Code, offset: number): Tokens.Code | undefined {
  const place = places.get(token);
  return place?.run[place.index + offset];
}

export function lexedTextOf(token: Tokens.Code): string | undefined {
  return places.get(token)?.text;
}
