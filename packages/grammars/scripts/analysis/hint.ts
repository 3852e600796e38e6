import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { applyEdits, type GrammarPattern, type Hint, NON_ASCII, Shape, type SourceEdit } from "@fenceline/tokenizer";
import { anchorOf } from "./anchor.ts";
import { charSetOf, frequencyOf, has, isCharNode, toRanges } from "./char-set.ts";
import { safeLengthOf } from "./growth.ts";
import { lengthOf, minTokenLength, neededSets } from "./needs.ts";
import { foldSpaceLookaheads, skipRepeatedStarts } from "./rewrite.ts";

/** A set this common is in nearly every text, and not worth a bit of the mask. */
const USELESS_FREQUENCY = 750;

const parse = (source: string): AST.Pattern => new RegExpParser().parsePattern(source);

/** Works out a pattern's hint; nothing for flags that the analysis does not model. */
export function hintFor({ pattern: regex, lookbehind, greedy }: GrammarPattern): Hint | undefined {
  if (/[uvy]/.test(regex.flags)) return undefined;
  const flags = regex.flags.replace("g", "");
  const original = parse(regex.source);
  const folds = lastFirst(foldSpaceLookaheads(original, flags));
  const pattern = parse(applyEdits(regex.source, folds));
  const edits = [...folds, ...(greedy ? [] : lastFirst(skipRepeatedStarts(pattern, flags)))];

  const shape = shapeOf(pattern, flags, Boolean(lookbehind));
  const needs = neededSets(pattern, flags).filter(
    (set) => shape === Shape.oneCharacter || frequencyOf(set) < USELESS_FREQUENCY,
  );
  const safeLength = safeLengthOf(new RegExp(pattern.raw, flags), pattern, flags);
  const hint: Hint = [shape, lengthOf(pattern)[0], safeLength, needs.map(toRanges)];
  const anchor = shape === Shape.general ? anchorOf(pattern, flags) : undefined;
  if (anchor || edits.length > 0) hint.push(anchor ?? 0);
  if (edits.length > 0) hint.push(edits);
  return hint;
}

function lastFirst(edits: SourceEdit[]): SourceEdit[] {
  return edits.sort(([a], [b]) => b - a);
}

function shapeOf(pattern: AST.Pattern, flags: string, lookbehind: boolean): number {
  if (pattern.raw === "[\\s\\S]+") return Shape.everything;
  const isAsciiCharacter = ({ elements: [only, second] }: AST.Alternative): boolean =>
    Boolean(only) && !second && isCharNode(only) && !has(charSetOf(only.raw, flags), NON_ASCII);
  if (pattern.alternatives.every(isAsciiCharacter)) return Shape.oneCharacter;

  const groups: AST.Node[] = [];
  visitRegExpAST(pattern, { onCapturingGroupEnter: (group) => void groups.push(group) });
  return minTokenLength(pattern, lookbehind ? groups[0] : undefined) === 0 ? Shape.maybeEmpty : Shape.general;
}
