// Inputs for differential tests: real files, and texts made to match a grammar's own patterns.
import { readdirSync, readFileSync } from "node:fs";
import { RegExpParser } from "@eslint-community/regexpp";
import fc from "fast-check";
import { charSetOf, codesOf, isCharNode } from "../scripts/analysis/char-set.ts";

const folder = new URL("../../../fixtures/samples/", import.meta.url);
export const samples = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), "utf8"));

const trees = new Map();
const codes = new Map();

/** A text that is likely to match. `pick(n)` gives a number below n. */
export function textLike({ source, flags }, pick) {
  if (!trees.has(source)) trees.set(source, new RegExpParser().parsePattern(source));
  const groups = new Map();
  let budget = 150;
  const make = (node) => {
    if (isCharNode(node)) {
      const key = `${flags}/${node.raw}`;
      if (!codes.has(key)) codes.set(key, codesOf(charSetOf(node.raw, flags.replace("g", ""))));
      const likely = codes.get(key).filter((code) => code > 31 || code === 10 || code === 9);
      const code = likely.length > 0 ? likely[pick(likely.length)] : codes.get(key)[0];
      budget--;
      return code === 128 ? "é" : String.fromCharCode(code);
    }
    if (node.type === "Quantifier") {
      const count = Math.min(node.max, node.min + (budget > 0 ? pick(4) : 0));
      return Array.from({ length: count }, () => make(node.element)).join("");
    }
    if (node.type === "Backreference") return groups.get(node.resolved) ?? "";
    if (node.type === "Assertion" && (node.kind !== "lookahead" || node.negate)) return "";
    const text = node.alternatives[pick(node.alternatives.length)].elements.map(make).join("");
    groups.set(node, text);
    return text;
  };
  return make(trees.get(source));
}

const numbers = fc.array(fc.noBias(fc.nat(9999)), { minLength: 24, maxLength: 24 });
const picker = (list) => {
  let index = 0;
  return (below) => (list[index++ % list.length] + index) % below;
};

const NOISE = [...`"'\`\\/*#<>{}()[]$@:;=-%\n\t é😀`, "\r\n", "//", "/*", "*/", "<!--", "\u00a0", '"""'];

/** Cuts of real files and texts like the given patterns, joined, then mutated. */
export function mixedText(patterns) {
  const cut = fc
    .tuple(fc.constantFrom(...samples), fc.noBias(fc.nat(900)), fc.noBias(fc.nat(300)))
    .map(([text, start, length]) => {
      return text.slice(start % text.length, (start % text.length) + length);
    });
  const like = numbers.map((list) =>
    patterns.length > 0 ? textLike(patterns[list[0] % patterns.length], picker(list)) : "",
  );
  const part = fc.tuple(
    fc.oneof({ arbitrary: cut, weight: 1 }, { arbitrary: like, weight: 4 }),
    fc.constantFrom("", " ", "\n", "\n"),
  );
  const mutation = fc.tuple(fc.noBias(fc.nat(999)), fc.nat(2), fc.constantFrom("", ...NOISE));
  return fc
    .tuple(fc.array(part, { minLength: 1, maxLength: 10 }), fc.array(mutation, { maxLength: 4 }))
    .map(([parts, mutations]) =>
      mutations.reduce((text, [at, removed, added]) => {
        const index = at % (text.length + 1);
        return text.slice(0, index) + added + text.slice(index + removed);
      }, parts.flat().join("")),
    );
}
