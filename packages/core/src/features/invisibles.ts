import type { Feature } from "../block/block.ts";
import { type Element, element } from "../block/element.ts";
import { markKind } from "../block/line.ts";

/** A run of spaces, or one other character that cannot be seen. Joiners within emoji are no mistake. */
const INVISIBLE =
  / +|[\t\u00a0\u2000-\u200a\u202f\u205f\u3000]|[\u00ad\u200b\u200c\u2060\ufeff]|(?<![\udc00-\udfff]|\ufe0f)\u200d/g;
const ZERO_WIDTH = /[\u00ad\u200b-\u200d\u2060\ufeff]/;

/** Marks white space and line ends. The stylesheet draws them, so no text changes and no column moves. */
export function invisibles(): Feature {
  const [space, tab, special, zeroWidth] = ["space", "tab", "nbsp", "zero-width"].map((name) =>
    markKind({ class: `fl-${name}` }),
  );
  const ending = (name: string): Element => element("span", { class: `fl-eol fl-${name}` });
  const endings: Record<string, Element> = { "\n": ending("lf"), "\r": ending("cr"), "\r\n": ending("crlf") };

  return {
    name: "invisibles",
    askedBy: ["showInvisibles"],
    markLines(block) {
      const {
        options: { showInvisibles: where },
        lines,
        source,
      } = block;
      if (!where) return;
      const typedEndings = source.match(/\r\n?|\n/g) ?? [];
      block.markOnWrite = (line) => {
        const { code, prefixLength } = line;
        const indentEnd = code.length - code.trimStart().length;
        const textEnd = code.trimEnd().length;
        for (const { 0: found, index } of code.matchAll(INVISIBLE)) {
          const kind = found[0] === " " ? space : found === "\t" ? tab : ZERO_WIDTH.test(found) ? zeroWidth : special;
          const wanted = where === true || (where === "leading" ? index < indentEnd : index >= textEnd);
          // The unusual ones are worth seeing wherever they are.
          if (wanted || (kind !== space && kind !== tab))
            line.markAs(kind, prefixLength + index, prefixLength + index + found.length);
        }
        if (where === true && line.number < lines.length) line.more.end = endings[typedEndings[line.number - 1]];
      };
    },
  };
}
