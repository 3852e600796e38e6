import { type Span, spansToTokens, tokensToSpans } from "@fenceline/tokenizer";
import type { BlockState } from "./block.ts";
import type { LineState } from "./line.ts";
import { shiftSpans, splitAtLines } from "./spans.ts";

type Scan = (text: string, language: string) => Span[];

/** Tokenizes the block and gives each line its spans. */
export function colourLines(block: BlockState): void {
  const { highlighter, options } = block;
  distribute(block, (text, language) => {
    const spans = highlighter.scan(text, language);
    if (!options.tokenizeCallback) return spans;
    const tokens = spansToTokens(text, spans);
    options.tokenizeCallback(tokens, language);
    const changed = tokensToSpans(tokens);
    if (changed.text === text) return changed.spans;
    throw new Error('"tokenizeCallback" changed the text of the tokens. To change text, use a plugin\'s "prepare".');
  });
}

/** A first look for features that need tokens in `prepare`. Returns the parts of multi-line tokens. */
export function previewColours(block: BlockState): Set<Span> {
  const cut = new Set<Span>();
  distribute(block, (text, language) => block.highlighter.scan(text, language), cut);
  return cut;
}

function distribute(block: BlockState, scan: Scan, cut?: Set<Span>): void {
  const run = (text: string, language: string, lines: LineState[], prefixed: boolean): void => {
    const spans = splitAtLines(text, scan(text, language), cut);
    let next = 0;
    let offset = 0;
    for (const line of lines) {
      const prefixLength = prefixed ? line.prefixLength : 0;
      const end = offset + line.text.length - prefixLength;
      const first = next;
      while (next < spans.length && spans[next].start < end) next++;
      line.spans = spans.slice(first, next);
      if (prefixed) shiftSpans(line.spans, line.start + prefixLength - offset);
      offset = end + 1;
    }
  };

  block.joinLines();
  if (!block.passes) run(block.text, block.language, block.lines.all, false);
  else
    for (const { language, lines } of block.passes)
      run(lines.map((line) => line.code).join("\n"), language, lines, true);
}
