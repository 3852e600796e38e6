import { parseRegex, type RegexNode } from "./parse.ts";

export const Op = {
  character: 0,
  assertion: 1,
  /** Go on at `next`; if that fails, at `other`. `register` is its place in the program's `forks`. */
  fork: 2,
  /** Store the position in a register. */
  save: 3,
  /** Fail if the position is still the register's: a loop may not repeat on nothing. */
  advanced: 4,
  reference: 5,
  /** Run `other` as a program of its own; `register` is 1 if it must match and 0 if it must not. */
  lookahead: 6,
  accept: 7,
} as const;

export interface Instruction {
  op: number;
  next: Instruction;
  other: Instruction;
  register: number;
  /** Sticky; judges a character or an assertion. */
  native: RegExp;
  /** Verdicts of `native` by character code: 0 unknown, 1 yes, 2 no. */
  verdicts: Uint8Array;
  /** The number of the loop that this fork heads, if its failures can be remembered; else -1. */
  loop: number;
}

export interface Program {
  entry: Instruction;
  forks: Instruction[];
  /** Two for each capture, then one for each loop. */
  registers: number;
  ignoreCase: boolean;
}

const programs = new WeakMap<RegExp, Program | undefined>();

/** The regex as instructions for the machine, or nothing if it uses syntax that the machine lacks. */
export function programFor(regex: RegExp): Program | undefined {
  if (!programs.has(regex)) {
    const root = parseRegex(regex);
    programs.set(regex, root && assemble(root, regex));
  }
  return programs.get(regex);
}

// Builds back to front, so that each instruction is given what follows it.
function assemble(root: RegexNode, { source, flags, ignoreCase }: RegExp): Program {
  const natives = new Map<string, [RegExp, Uint8Array]>();
  let registers = 2 * source.split("(").length + 2;
  const forks: Instruction[] = [];
  let loops = 0;
  /** Groups whose text is compared later on: while there are any, failure depends on more than position. */
  const referenced = new Set<number>();

  function instruction(op: number, next?: Instruction, register = 0, other = next, text = ""): Instruction {
    const judge = natives.get(text) ?? [new RegExp(text, `${flags.replace(/[gy]/g, "")}y`), new Uint8Array(256)];
    natives.set(text, judge);
    return { op, next, other, register, native: judge[0], verdicts: judge[1], loop: -1 } as Instruction;
  }

  function createFork(next: Instruction, other: Instruction): Instruction {
    forks.push(instruction(Op.fork, next, forks.length, other));
    return forks[forks.length - 1];
  }

  function emit(node: RegexNode, next: Instruction): Instruction {
    if (node.type === "repeat") return emitRepeat(node, next);
    if (node.type === "group") return emitGroup(node, next);
    if (node.type !== "reference") return instruction(Op[node.type], next, 0, next, node.source);
    referenced.add(node.group);
    return instruction(Op.reference, next, 2 * node.group);
  }

  function emitGroup(node: RegexNode & { type: "group" }, next: Instruction): Instruction {
    const { capture, lookahead } = node;
    let exit = lookahead ? instruction(Op.accept) : next;
    if (capture !== undefined) exit = instruction(Op.save, exit, 2 * capture + 1);
    const body = node.alternatives
      .map((sequence) => sequence.reduceRight((rest, element) => emit(element, rest), exit))
      .reduceRight((later, first) => createFork(first, later));
    if (lookahead) return instruction(Op.lookahead, next, Number(lookahead === "="), body);
    if (capture === undefined) return body;
    referenced.delete(capture);
    return instruction(Op.save, body, 2 * capture);
  }

  function emitRepeat({ body, min, max, lazy }: RegexNode & { type: "repeat" }, next: Instruction): Instruction {
    const optionalRound = (then?: Instruction): Instruction => {
      const fork = createFork(next, next);
      const register = registers++;
      const referencedAfter = [...referenced];
      // The next round can reach any reference in the body, even one that stands earlier.
      for (const group of referencesIn(body)) referenced.add(group);
      const round = canBeEmpty(body)
        ? instruction(Op.save, emit(body, instruction(Op.advanced, then ?? fork, register)), register)
        : emit(body, then ?? fork);
      for (const group of referencedAfter) referenced.add(group);
      fork[lazy ? "other" : "next"] = round;
      if (!then && referenced.size === 0) fork.loop = loops++;
      return fork;
    };
    let entry = max === Infinity ? optionalRound() : next;
    for (let count = min; count < max && max !== Infinity; count++) entry = optionalRound(entry);
    for (let count = 0; count < min; count++) entry = emit(body, entry);
    return entry;
  }

  const entry = emit(root, instruction(Op.accept));
  return { entry, forks, registers, ignoreCase };
}

function canBeEmpty(node: RegexNode): boolean {
  if (node.type === "repeat") return node.min === 0 || canBeEmpty(node.body);
  if (node.type !== "group") return node.type !== "character";
  return Boolean(node.lookahead) || node.alternatives.some((sequence) => sequence.every(canBeEmpty));
}

function referencesIn(node: RegexNode): number[] {
  if (node.type === "repeat") return referencesIn(node.body);
  if (node.type === "group") return node.alternatives.flat().flatMap(referencesIn);
  return node.type === "reference" ? [node.group] : [];
}
