import type { BlockState } from "../../block/block.ts";

/** Finding comments takes a run of the tokenizer, so it is only done for text that might need it. */
export const HINT = /(?:ight|hide)-(?:line|next|star|end|rang)|\[!code /;

/** Every block is asked, and searching for one character is several times faster than the pattern. */
export function mayHaveDirective({ options, text }: BlockState): boolean {
  if (options.directives === false) return false;
  if (text.includes("[!code ")) return true;
  for (let hyphen = text.indexOf("-", 4); hyphen >= 0; hyphen = text.indexOf("-", hyphen + 1)) {
    const before = text[hyphen - 2];
    if ((before === "h" || before === "d") && text.endsWith(before === "h" ? "ight" : "hide", hyphen))
      return HINT.test(text);
  }
  return false;
}
