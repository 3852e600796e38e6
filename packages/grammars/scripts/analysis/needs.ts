// Which characters a text must hold, and how long it must be, for a pattern to match in it.
import type { AST } from "@eslint-community/regexpp";
import { type CharSet, charSetOf, frequencyOf, isCharNode } from "./char-set.ts";

const MOST_SETS = 3;

/** Sets of which a matching text holds one character each; the rarest first. */
export function neededSets(node: AST.Node, flags: string): CharSet[] {
  if (isCharNode(node)) return [charSetOf(node.raw, flags)];
  switch (node.type) {
    case "Alternative":
      return best(node.elements.flatMap((element) => neededSets(element, flags)));
    case "Quantifier":
      return node.min > 0 ? neededSets(node.element, flags) : [];
    case "Assertion":
      return node.kind === "lookahead" && !node.negate ? neededByAny(node.alternatives, flags) : [];
    case "Pattern":
    case "Group":
    case "CapturingGroup":
      return neededByAny(node.alternatives, flags);
    default:
      return [];
  }
}

/** A union of one set from each alternative is needed by all. Builds the cheapest few greedily. */
function neededByAny(alternatives: AST.Alternative[], flags: string): CharSet[] {
  const choices = alternatives.map((alternative) => neededSets(alternative, flags));
  return choices
    .sort((a, b) => a.length - b.length)
    .reduce((unions, sets) => best(unions.flatMap((union) => sets.map((set) => union | set))));
}

function best(sets: CharSet[]): CharSet[] {
  const sorted = [...new Set(sets)]
    .map((set) => ({ set, frequency: frequencyOf(set) }))
    .sort((a, b) => a.frequency - b.frequency)
    .map(({ set }) => set);
  // A set that contains a rarer one says nothing new.
  return sorted.filter((set) => !sorted.some((other) => other !== set && (other & set) === other)).slice(0, MOST_SETS);
}

/** The least and the most characters that a node consumes. */
export function lengthOf(node: AST.Node): [min: number, max: number] {
  if (isCharNode(node)) return [1, 1];
  switch (node.type) {
    case "Alternative":
      return sumOfLengths(node.elements);
    case "Quantifier": {
      const [min, max] = lengthOf(node.element);
      return [min * node.min, max && max * node.max];
    }
    case "Pattern":
    case "Group":
    case "CapturingGroup": {
      const lengths = node.alternatives.map(lengthOf);
      return [Math.min(...lengths.map(([min]) => min)), Math.max(...lengths.map(([, max]) => max))];
    }
    case "Backreference":
      return [0, Infinity];
    default:
      return [0, 0];
  }
}

export function sumOfLengths(nodes: AST.Node[]): [min: number, max: number] {
  return nodes.map(lengthOf).reduce((sum, [min, max]) => [sum[0] + min, sum[1] + max], [0, 0]);
}

/** The least length of the token: the match less its first group, if that is a lookbehind. */
export function minTokenLength(node: AST.Node, lookbehind: AST.Node | undefined): number {
  if (node === lookbehind) return 0;
  if (node.type === "Alternative")
    return node.elements.reduce((sum, element) => sum + minTokenLength(element, lookbehind), 0);
  if (node.type === "Quantifier") return node.min * minTokenLength(node.element, lookbehind);
  if (node.type === "Pattern" || node.type === "Group" || node.type === "CapturingGroup") {
    return Math.min(...node.alternatives.map((alternative) => minTokenLength(alternative, lookbehind)));
  }
  return lengthOf(node)[0];
}
