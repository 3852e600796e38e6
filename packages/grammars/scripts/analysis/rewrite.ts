// Edits that leave a pattern's matches as they are, and spare the engine work.
import { type AST, visitRegExpAST } from "@eslint-community/regexpp";
import type { SourceEdit } from "@fenceline/tokenizer";
import { EVERY_CODE_UNIT, isCharNode, membersOf } from "./char-set.ts";

/** Applies to the source: `(?:(?!\s)[a-z\xA0-\uFFFF])*` becomes a loop over one class. */
export function foldSpaceLookaheads(pattern: AST.Pattern, flags: string): SourceEdit[] {
  const edits: SourceEdit[] = [];
  visitRegExpAST(pattern, {
    onAlternativeEnter({ elements, parent }) {
      elements.forEach((lookahead, index) => {
        const next = elements[index + 1];
        if (lookahead.raw !== "(?!\\s)" || next?.type !== "CharacterClass") return;
        const alone = parent.type === "Group" && parent.alternatives.length === 1 && elements.length === 2;
        const [start, end] = alone ? [parent.start, parent.end] : [lookahead.start, next.end];
        edits.push([start, end - start, withoutSpace(next.raw, flags)]);
      });
    },
  });
  return edits;
}

const classes = new Map<string, string>();

function withoutSpace(characterClass: string, flags: string): string {
  const key = flags + characterClass;
  let result = classes.get(key);
  if (!result) {
    const spell = (code: number): string =>
      code > 0xff ? `\\u${code.toString(16).padStart(4, "0")}` : `\\x${code.toString(16).padStart(2, "0")}`;
    const outside = EVERY_CODE_UNIT.matchAll(new RegExp(`(?:(?!${characterClass})[^])+`, `${flags}g`));
    const ranges = [...outside].map(({ 0: run, index }) =>
      run.length === 1 ? spell(index) : `${spell(index)}-${spell(index + run.length - 1)}`,
    );
    result = `[^\\s${ranges.join("")}]`;
    classes.set(key, result);
  }
  return result;
}

/**
 * When a pattern begins `A B*` and every A is a B, a failure at one A means failure at the next:
 * the later attempt only repeats a part of the earlier. A lookbehind skips it, so a long word is
 * read once, not once for each letter. This holds only where searches start at the text's start.
 */
export function skipRepeatedStarts(pattern: AST.Pattern, flags: string): SourceEdit[] {
  const subset = (a: AST.Node, b: AST.Node): boolean =>
    a.raw === b.raw || !new RegExp(`(?!${b.raw})[^]`, flags).test(membersOf(a.raw, flags));
  const overlap = (a: AST.Node, b: AST.Node): boolean => new RegExp(b.raw, flags).test(membersOf(a.raw, flags));

  return pattern.alternatives.flatMap(({ elements }): SourceEdit[] => {
    const [lead] = elements;
    const sigil = lead?.type === "Quantifier" && lead.min === 0 && lead.max === 1 ? lead.element : undefined;
    const [first, second] = elements.slice(sigil ? 1 : 0);
    const loop = loopOver(first) ? first : second;
    const start = loopOver(first) ?? first;
    const body = loopOver(loop);
    if (!body || !isCharNode(start) || !subset(start, body)) return [];
    if (sigil && (!isCharNode(sigil) || overlap(sigil, start))) return [];
    // With nothing after the loop the first attempt matches, and there is nothing to skip.
    return loop === elements.at(-1) ? [] : [[first.start, 0, `(?<!${start.raw})`]];
  });
}

/** The one character that an unbounded loop repeats. */
function loopOver(node: AST.Element | undefined): AST.Node | undefined {
  return node?.type === "Quantifier" && node.max === Infinity && isCharNode(node.element) ? node.element : undefined;
}
