// Texts that keep a pattern's loops going.
import { type AST, visitRegExpAST } from "@eslint-community/regexpp";
import { charSetOf, has, isCharNode } from "./char-set.ts";

const PREFERRED_SAMPLES = "a1 _A-.\n\t";

/** The quantifiers that can repeat many times. */
export function loopsOf(pattern: AST.Pattern): AST.Quantifier[] {
  const loops: AST.Quantifier[] = [];
  visitRegExpAST(pattern, { onQuantifierEnter: (node) => void (node.max > 16 && loops.push(node)) });
  return loops;
}

/** For each loop: a text that leads up to it, and units that keep it, or an outer loop, going. */
export function attacks(loops: AST.Quantifier[], flags: string): [prefix: string, unit: string][] {
  const found = new Map<string, [string, string]>();
  for (const loop of loops) {
    const prefix = leadUpTo(loop, undefined, flags);
    const units = [...samplesOf(loop.element, flags), ...samplesAfter(loop, flags)];
    for (let outer = loop.parent as AST.Node | null; outer; outer = outer.parent) {
      if (outer.type === "Quantifier" || outer.type === "Pattern") units.push(leadUpTo(loop, outer, flags));
    }
    for (const unit of units) if (unit && unit.length <= 16) found.set(`${prefix}\0${unit}`, [prefix, unit]);
  }
  return [...found.values()];
}

/** The loop's own terminator and what follows it, which a loose loop can also consume. */
function samplesAfter(loop: AST.Quantifier, flags: string): string[] {
  let text = "";
  const samples: string[] = [];
  for (let node: AST.Node = loop; node.parent; node = node.parent) {
    if (node.parent.type !== "Alternative") continue;
    const { elements } = node.parent;
    for (const next of elements.slice(elements.indexOf(node as AST.Element) + 1)) {
      const inner = next.type === "Quantifier" ? next.element : next;
      for (const sample of samplesOf(inner, flags)) samples.push(text + sample);
      text += samplesOf(next, flags)[0];
    }
  }
  return samples.slice(0, 12);
}

function leadUpTo(target: AST.Node, from: AST.Node | undefined, flags: string): string {
  let text = "";
  for (let node = target; node.parent && node !== from; node = node.parent) {
    if (node.parent.type !== "Alternative") continue;
    const { elements } = node.parent;
    const before = elements.slice(0, elements.indexOf(node as AST.Element));
    text = before.map((element) => samplesOf(element, flags)[0]).join("") + text;
  }
  return text;
}

const knownSamples = new WeakMap<AST.Node, string[]>();

/** A few short texts that the node is likely to match, the plainest first. Never none. */
function samplesOf(node: AST.Node, flags: string): string[] {
  const samples = knownSamples.get(node) ?? makeSamples(node, flags);
  knownSamples.set(node, samples);
  return samples;
}

function makeSamples(node: AST.Node, flags: string): string[] {
  if (isCharNode(node)) {
    const set = charSetOf(node.raw, flags);
    const preferred = [...PREFERRED_SAMPLES].filter((char) => has(set, char.charCodeAt(0)));
    const lowest = (set & -set).toString(2).length - 1;
    return preferred.length > 0 ? preferred : [String.fromCharCode(lowest)];
  }
  switch (node.type) {
    case "Alternative":
      return [node.elements.map((element) => samplesOf(element, flags)[0]).join("")];
    case "Quantifier":
      return samplesOf(node.element, flags).map((sample) => sample.repeat(node.min));
    case "Group":
    case "CapturingGroup":
      return node.alternatives
        .slice(0, 8)
        .flatMap((alternative) =>
          samplesOf(alternative.elements.length === 1 ? alternative.elements[0] : alternative, flags),
        );
    case "Backreference":
      return samplesOf([node.resolved].flat()[0], flags).slice(0, 1);
    default:
      return [""];
  }
}
