import { textNodesOf } from "./text-nodes.ts";
import type { View } from "./view.ts";

/** Stand-ins for the characters of strings and comments, in which brackets do not count. */
export const STRING = "\x01";
export const COMMENT = "\x02";

/** By part of the class, so that the tokens of other highlighters count too. */
const TELLING = "[class*=comment],[class*=string],[class*=regex],.char,[class*=interpolation],[class*=subst],.fl-line";

/** The text with its strings and comments masked. It reads the drawn tokens, whichever highlighter made them. */
export function maskedText({ rows }: View): string {
  const pieces = rows.flatMap(({ element }) =>
    textNodesOf(element).map(([{ data, parentElement }]) => {
      const className = parentElement?.closest(TELLING)?.className ?? "";
      if (/interpolation|subst|fl-line/.test(className)) return data;
      return (className.includes("comment") ? COMMENT : STRING).repeat(data.length);
    }),
  );
  return pieces.join("");
}
