import { type Grammar, patternsOf } from "./grammar.ts";
import { applyEdits, type CharRanges, findHint, NON_ASCII, QUADRATIC_SAFE_LENGTH, Shape } from "./hints.ts";
import { type Kind, kindFor } from "./kind.ts";

/** A pattern, ready to run. All rules have the same fields. */
export interface Rule {
  kind: Kind;
  /** Sticky if the rule is stepwise, and otherwise global. */
  regex: RegExp;
  /** The fields of the hint's `Anchor`, if it has one; `run` as a table by character. */
  anchor: string;
  run: Int32Array | undefined;
  othersBeforeAnchor: number;
  stepwise: boolean;
  lookbehind: boolean;
  greedy: boolean;
  shape: number;
  minLength: number;
  /** Longer texts go past the guard. */
  safeLength: number;
  /** The native engine is quick on any text. */
  linear: boolean;
  /** The bits that a text's mask must have for the rule to be worth trying. */
  needs: number;
  /** Compiles on first call: most inner grammars are never reached. */
  inside: (() => CompiledGrammar) | undefined;
}

export interface CompiledGrammar {
  rules: Rule[];
  /** For each character, one bit for each needed set that holds it. */
  masks: Int32Array;
}

// Thirty bits keep every mask a small integer, which engines store without allocating.
const MASK_BITS = 30;

/** Returns a function that compiles each grammar once, using a table of hints. */
export function createCompiler(hints: string): (grammar: Grammar) => CompiledGrammar {
  const compiled = new WeakMap<Grammar, CompiledGrammar>();

  function lazily(grammar: Grammar): () => CompiledGrammar {
    let result: CompiledGrammar | undefined;
    return () => (result ??= compileOnce(grammar));
  }

  function compileOnce(grammar: Grammar): CompiledGrammar {
    const result = compiled.get(grammar) ?? compile(grammar);
    compiled.set(grammar, result);
    return result;
  }

  function compile(grammar: Grammar): CompiledGrammar {
    const neededSets: CharRanges[][] = [];
    const rules = Array.from(patternsOf(grammar), ([type, entry]): Rule => {
      const { pattern, lookbehind, greedy, alias, inside } = entry;
      if (typeof pattern.exec !== "function") {
        throw new TypeError(`The grammar's "${type}" must be a RegExp or have one as its pattern.`);
      }
      const [shape, minLength, safeLength, needs, anchorHint, edits] = findHint(hints, entry);
      const [anchor = "", run = "", othersBeforeAnchor = 0, stepwise = 0] = anchorHint || [];
      neededSets.push(needs);
      return {
        kind: kindFor(type, alias),
        regex: sharedRegex(applyEdits(pattern.source, edits), pattern.flags.replace("g", "") + (stepwise ? "y" : "g")),
        anchor,
        run: anchor ? setBit(new Int32Array(NON_ASCII + 1), run, 1) : undefined,
        othersBeforeAnchor,
        stepwise: Boolean(stepwise),
        lookbehind: Boolean(lookbehind),
        greedy: Boolean(greedy),
        shape,
        minLength,
        safeLength: safeLength || QUADRATIC_SAFE_LENGTH,
        linear: !safeLength,
        needs: 0,
        inside: inside ? lazily(inside) : undefined,
      };
    });
    return { rules, masks: assignMaskBits(rules, neededSets) };
  }

  return compileOnce;
}

/** Gives every rule's best set a bit before any rule's second best, until the bits run out. */
function assignMaskBits(rules: Rule[], neededSets: CharRanges[][]): Int32Array {
  const masks = new Int32Array(NON_ASCII + 1);
  const bits = new Map<CharRanges, number>();
  for (let rank = 0; neededSets.some((sets) => sets[rank]); rank++) {
    rules.forEach((rule, index) => {
      const ranges = neededSets[index][rank];
      if (ranges && !bits.has(ranges) && bits.size < MASK_BITS) {
        const bit = 1 << bits.size;
        bits.set(ranges, bit);
        setBit(masks, ranges, bit);
      }
      rule.needs |= bits.get(ranges) ?? 0;
      if (rule.shape === Shape.oneCharacter && !rule.needs) rule.shape = Shape.general;
    });
  }
  return masks;
}

function setBit(table: Int32Array, ranges: CharRanges, bit: number): Int32Array {
  for (let at = 0; at < ranges.length; at += 2) {
    const last = ranges.charCodeAt(at + 1);
    for (let code = ranges.charCodeAt(at); code <= last; code++) table[code] |= bit;
  }
  return table;
}

const regexes = new Map<string, RegExp>();
/** More than all bundled grammars have; only a program that keeps making new ones gets there. */
const MAX_SHARED_REGEXES = 10_000;

/** Many languages have the same patterns, and compiling one to machine code takes far longer than running it. */
function sharedRegex(source: string, flags: string): RegExp {
  if (regexes.size === MAX_SHARED_REGEXES) regexes.clear();
  const key = `${flags}/${source}`;
  const regex = regexes.get(key) ?? new RegExp(source, flags);
  regexes.set(key, regex);
  return regex;
}
