import type { CodeBlock, Undo } from "./code-block.ts";
import { type End, hoverPairs, pairUp } from "./pair-hover.ts";

/** Lights both brackets of a pair. `pairs` lists each opener followed by its closer. */
export function highlightBracketPairsOnHover(block: CodeBlock, pairs = "()[]{}"): Undo {
  const endOf = (token: Element): End[] => {
    const text = token.textContent as string;
    // `${` opens by its last character, and `}}` closes by its first.
    const opener = pairs.indexOf(text[text.length - 1]);
    const closer = pairs.indexOf(text[0]);
    const opens = opener % 2 === 0;
    if (opens === (closer % 2 === 1) || token.closest(".token.comment,.token.regex") || token.querySelector(".token"))
      return [];
    return [{ tokens: [token], opens, key: pairs[opens ? opener : closer - 1] }];
  };
  // Brackets within strings are no tokens of their own, so they are never among these.
  const tokens = (): Element[] => [...block.wrapper.querySelectorAll(".token[class*=punctuation]")];
  return hoverPairs(block, "active-bracket", () => pairUp(tokens().flatMap(endOf)));
}
