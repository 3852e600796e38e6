import { typesOf } from "@fenceline/tokenizer";
import type { Feature } from "../block/block.ts";
import type { LineState } from "../block/line.ts";
import { languageOfKind } from "../languages/highlighter.ts";
import { describedBy } from "./marks.ts";

/** Asks `describe` about each token that holds no other. */
export function describeTokens(): Feature {
  return {
    name: "describe",
    askedBy: ["describe"],
    markLines(block) {
      const { describe } = block.options;
      if (!describe) return;

      const { tokens } = block.sheet;
      const visit = (line: LineState, first: number, last: number, outerLanguage: string): void => {
        for (let token = first; token < last; token = tokens.next(token)) {
          const kind = tokens.kind(token);
          const language = languageOfKind(kind) ?? outerLanguage;
          if (tokens.next(token) > token + 1) visit(line, token + 1, tokens.next(token), language);
          else {
            const [start, end] = [tokens.start(token), tokens.end(token)];
            const description = describe(typesOf(kind), language, block.text.slice(start, end));
            if (description) line.mark(start - line.start, end - line.start, describedBy(String(description)));
          }
        }
      };

      const languages = new Map(block.passes?.flatMap(({ language, lines }) => lines.map((line) => [line, language])));
      for (const line of block.lines.shown())
        visit(line, line.firstToken, line.lastToken, languages.get(line) ?? block.language);
    },
  };
}
