import { type Span, typesOf } from "@fenceline/tokenizer";
import type { Feature } from "../block/block.ts";
import type { LineState } from "../block/line.ts";
import { languageOfSpan } from "../languages/highlighter.ts";
import { describedBy } from "./marks.ts";

/** Asks `describe` about each token that holds no other. */
export function describeTokens(): Feature {
  return {
    name: "describe",
    markLines(block) {
      const { describe } = block.options;
      if (!describe) return;

      const visit = (line: LineState, spans: Span[], outerLanguage: string): void => {
        for (const span of spans) {
          const language = languageOfSpan(span) ?? outerLanguage;
          if (span.children?.length) visit(line, span.children, language);
          else {
            const description = describe(typesOf(span.kind), language, block.text.slice(span.start, span.end));
            if (description)
              line.mark(span.start - line.start, span.end - line.start, describedBy(String(description)));
          }
        }
      };

      const languages = new Map(block.passes?.flatMap(({ language, lines }) => lines.map((line) => [line, language])));
      for (const line of block.lines.shown()) visit(line, line.spans, languages.get(line) ?? block.language);
    },
  };
}
