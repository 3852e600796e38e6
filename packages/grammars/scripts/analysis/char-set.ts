import type { AST } from "@eslint-community/regexpp";
import { type CharRanges, NON_ASCII } from "@fenceline/tokenizer";

/** One bit for each ASCII character, and one for "some character outside ASCII". */
export type CharSet = bigint;

export type CharNode = AST.Character | AST.CharacterClass | AST.CharacterSet;

export const EVERY_CODE_UNIT = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).join("");
const CODES = Array.from({ length: NON_ASCII + 1 }, (_, code) => code);
const known = new Map<string, CharSet>();

export function isCharNode(node: AST.Node): node is CharNode {
  return node.type === "Character" || node.type === "CharacterClass" || node.type === "CharacterSet";
}

/** Asks the engine itself what one-character source matches, so case folding is never guessed. */
export function charSetOf(source: string, flags: string): CharSet {
  const key = `${flags}/${source}`;
  let set = known.get(key);
  if (set === undefined) {
    const regex = new RegExp(source, flags);
    set = 0n;
    for (const code of CODES) {
      if (regex.test(EVERY_CODE_UNIT.slice(code, code < NON_ASCII ? code + 1 : undefined))) set |= 1n << BigInt(code);
    }
    known.set(key, set);
  }
  return set;
}

/** Everything that one-character source matches, as a string. */
export function membersOf(source: string, flags: string): string {
  return EVERY_CODE_UNIT.replace(new RegExp(`(?:(?!${source})[^])+`, `${flags}g`), "");
}

export function has(set: CharSet, code: number): boolean {
  return ((set >> BigInt(code)) & 1n) === 1n;
}

export function codesOf(set: CharSet): number[] {
  return CODES.filter((code) => has(set, code));
}

export function toRanges(set: CharSet): CharRanges {
  let ranges = "";
  for (const code of codesOf(set)) {
    if (code === 0 || !has(set, code - 1)) ranges += String.fromCharCode(code);
    if (!has(set, code + 1)) ranges += String.fromCharCode(code);
  }
  return ranges;
}

// A rough order of how often characters occur in code. It only decides which sets are preferred.
const WEIGHTS: [string, number][] = [
  [" ", 120],
  ["etaoinsr", 45],
  ["\nlcdupm", 22],
  ["fhgby().,", 12],
  ["vwkx=;:_{}\t", 7],
  ["jqz\"'/-01[]<>", 4],
];
const weights = CODES.map((code) => WEIGHTS.find(([chars]) => chars.includes(String.fromCharCode(code)))?.[1] ?? 1);

export function frequencyOf(set: CharSet): number {
  const bits = set.toString(2);
  let frequency = 0;
  for (let code = 0; code < bits.length; code++) if (bits[bits.length - 1 - code] === "1") frequency += weights[code];
  return frequency;
}
