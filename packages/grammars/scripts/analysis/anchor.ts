// A rare character that every match holds near its start, so that a search can skip to it.
import type { AST } from "@eslint-community/regexpp";
import { type Anchor, NON_ASCII } from "@fenceline/tokenizer";
import { type CharSet, charSetOf, codesOf, frequencyOf, has, isCharNode, toRanges } from "./char-set.ts";

/** A set of which a match holds a character, and the ways that the pattern can lead up to it. */
interface Candidate {
  set: CharSet;
  leads: AST.Node[][];
}

/** On the scale of `frequencyOf`, where all text is about 1,000. */
const MAX_COVERAGE = 600;
const MAX_STEPWISE_COVERAGE = 120;

export function anchorOf(pattern: AST.Pattern, flags: string): Anchor | undefined {
  // The engine already tries only one position for these.
  if (!flags.includes("m") && pattern.alternatives.every(({ elements }) => elements[0]?.raw === "^")) return undefined;
  const [best] = candidatesIn(pattern, flags);
  if (!best) return undefined;
  const { run, others, coverage } = measure(best, flags);
  const [code, second] = codesOf(best.set);
  // `indexOf` finds one character far faster than the engine passes over text. Nothing finds a set faster.
  if (coverage > MAX_COVERAGE || second !== undefined || code === NON_ASCII) return undefined;
  // Nor does the engine need help with a pattern that begins with the anchor.
  if (others === 0 && run === 0n) return undefined;
  return [String.fromCharCode(code), toRanges(run), others, Number(coverage <= MAX_STEPWISE_COVERAGE)];
}

/** The best few first. */
function candidatesIn(node: AST.Node, flags: string): Candidate[] {
  if (isCharNode(node)) return [{ set: charSetOf(node.raw, flags), leads: [[]] }];
  if (node.type === "Quantifier") return node.min > 0 ? candidatesIn(node.element, flags) : [];
  if (node.type === "Alternative") {
    return node.elements
      .slice(0, 12)
      .flatMap((element, index) =>
        candidatesIn(element, flags).map(({ set, leads }) => ({
          set,
          leads: leads.map((lead) => [...node.elements.slice(0, index), ...lead]),
        })),
      )
      .map((candidate) => ({ candidate, ...measure(candidate, flags) }))
      .sort((a, b) => a.coverage - b.coverage)
      .slice(0, 1)
      .map(({ candidate }) => candidate);
  }
  if (!("alternatives" in node) || (node.type === "Assertion" && (node.kind !== "lookahead" || node.negate))) return [];
  // Word lists have no rare character in common, and are costly to look through.
  if (node.alternatives.length > 24) return [];
  const each = node.alternatives.map((alternative) => candidatesIn(alternative, flags)[0]);
  if (!each.every(Boolean)) return [];
  return [{ set: each.reduce((union, { set }) => union | set, 0n), leads: each.flatMap(({ leads }) => leads) }];
}

/** What can stand before the anchor, and roughly how much of a text lies that near to one. */
function measure({ set, leads }: Candidate, flags: string): { run: CharSet; others: number; coverage: number } {
  const run = leads.flat().reduce((union, node) => union | looped(node, false, flags), 0n);
  const others = Math.max(...leads.map((lead) => lead.reduce((sum, node) => sum + outside(node, run, flags), 0)));
  const holds = (char: string): boolean => has(run, char.charCodeAt(0));
  const runLength = holds(";") && holds("e") ? 100 : holds("e") ? 6 : holds(" ") ? 1.5 : 1;
  return { run, others, coverage: frequencyOf(set) * (others + 1) * runLength };
}

/** The characters that a node can consume any number of. */
function looped(node: AST.Node, inLoop: boolean, flags: string): CharSet {
  if (isCharNode(node)) return inLoop ? charSetOf(node.raw, flags) : 0n;
  if (node.type === "Backreference") return charSetOf("[^]", flags);
  if (node.type === "Quantifier") return looped(node.element, inLoop || node.max === Infinity, flags);
  return partsOf(node).reduce((union, part) => union | looped(part, inLoop, flags), 0n);
}

/** The most characters outside `run` that a node can consume. */
function outside(node: AST.Node, run: CharSet, flags: string): number {
  if (isCharNode(node)) return Number((charSetOf(node.raw, flags) & ~run) !== 0n);
  if (node.type === "Quantifier") return node.max === Infinity ? 0 : node.max * outside(node.element, run, flags);
  const counts = partsOf(node).map((part) => outside(part, run, flags));
  return node.type === "Alternative" ? counts.reduce((sum, count) => sum + count, 0) : Math.max(0, ...counts);
}

/** Assertions consume nothing, so their parts do not count. */
function partsOf(node: AST.Node): AST.Node[] {
  if (node.type === "Alternative") return node.elements;
  return node.type === "Group" || node.type === "CapturingGroup" ? node.alternatives : [];
}
