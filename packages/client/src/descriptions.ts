import { type CodeBlock, languageOf, type Undo } from "./code-block.ts";
import { addTooltips, type Children, type TooltipOptions } from "./tooltip.ts";

/**
 * Says what to show for a token: strings, which are inserted as text, and nodes; or nothing.
 * `types` is the token's type, then its aliases. `language` is the language at that token.
 */
export type Describe = (types: string[], language: string, text: string, element: HTMLElement) => Children;

/** Shows a tooltip over each token that the callback describes. */
export function addHoverDescriptions(block: CodeBlock, describe: Describe, options: TooltipOptions = {}): Undo {
  return addTooltips(
    block,
    ".token",
    (token) => {
      // A description from the build is the author's last word.
      if (token.matches("[data-description] *") || token.querySelector("[data-description]")) return undefined;
      const types = [...token.classList].filter((name) => !/^(?:token$|fl-|active-)/.test(name));
      const language = languageOf(token.closest('[class*="language-"]') as Element) ?? block.language;
      return describe(types, language.replace(/^diff-/, ""), token.textContent as string, token);
    },
    options,
  );
}

/** Shows the descriptions that were written at build time. */
export function showBuiltDescriptions(block: CodeBlock): Undo {
  return addTooltips(block, "[data-description]", (anchor) => anchor.dataset.description, {});
}
