import { type Instruction, Op, type Program } from "./program.ts";

const FAILED = -1;

/** Kinds of entry on the backtracking stack, beside a plain "resume here". */
const RESUME = -1;
const REMEMBER_FAILURE = -2;

/** An entry is three numbers: what to do, a position, and the fork that it belongs to. */
const ENTRY = 3;
const USUAL_STACK = ENTRY * 8192;
/** Attempts never overlap, so all machines share one stack. A plain array would be many times slower to grow. */
let stack = new Int32Array(USUAL_STACK);

function push(top: number, action: number, value: number, fork: number): number {
  if (top === stack.length) {
    const larger = new Int32Array(2 * top);
    larger.set(stack);
    stack = larger;
  }
  stack[top] = action;
  stack[top + 1] = value;
  stack[top + 2] = fork;
  return top + ENTRY;
}

/** Gives back the memory that a huge match needed. */
export function releaseStack(): void {
  if (stack.length > 64 * USUAL_STACK) stack = new Int32Array(USUAL_STACK);
}

/**
 * A backtracking regex engine with the native one's results. It is slower, but it counts its
 * steps, can be stopped, and remembers where a loop has failed, which makes most searches linear.
 *
 * Unlike the native engine it keeps a capture from an earlier round of a loop, which only a
 * reference that skips its own group could notice. One machine serves one text and the suffixes of that text.
 */
export class Machine {
  /** Steps left. Below zero, every attempt fails at once. */
  fuel = 0;
  /** Start and end of each capture, after an attempt that matched. */
  readonly registers: number[];
  private readonly program: Program;
  /** For each loop, a bit for each distance from the text's end at which it leads nowhere. */
  private readonly failures: Uint8Array[] | undefined;
  private topAtAccept = 0;

  constructor(program: Program, remember: boolean) {
    this.program = program;
    this.registers = new Array(program.registers).fill(FAILED);
    this.failures = remember ? [] : undefined;
  }

  /** Whether the regex matches at exactly this position. */
  attempt(text: string, position: number): boolean {
    // A failed attempt undoes its own saves, so only a match leaves registers to clear.
    if (this.registers[1] !== FAILED) this.registers.fill(FAILED);
    return this.run(this.program.entry, text, position, 0);
  }

  private run(entry: Instruction, text: string, start: number, floor: number): boolean {
    const { registers } = this;
    let top = floor;
    let at = entry;
    let position = start;

    while (--this.fuel >= 0) {
      let passed = true;
      switch (at.op) {
        case Op.character:
          passed = matchesCharacter(at, text, position++);
          break;
        case Op.assertion:
          at.native.lastIndex = position;
          passed = at.native.test(text);
          break;
        case Op.fork:
          passed = !this.hasFailed(at.loop, text, position);
          if (passed) top = push(top, RESUME, position, at.register);
          break;
        case Op.save:
          top = push(top, at.register, registers[at.register], 0);
          registers[at.register] = position;
          break;
        case Op.advanced:
          passed = registers[at.register] !== position;
          break;
        case Op.reference:
          position = this.skipReference(at.register, text, position);
          passed = position !== FAILED;
          break;
        case Op.lookahead:
          passed = this.run(at.other, text, position, top);
          if (passed) top = this.keepSaves(top);
          if (!at.register) passed = !passed;
          break;
        default:
          this.topAtAccept = top;
          return true;
      }
      at = at.next;

      while (!passed) {
        if (top === floor || this.fuel < 0) return false;
        top -= ENTRY;
        const undo = stack[top];
        const fork = this.program.forks[stack[top + 2]];
        position = stack[top + 1];
        if (undo === REMEMBER_FAILURE) this.rememberFailure(fork.loop, text, position);
        else if (undo !== RESUME) registers[undo] = position;
        else {
          // If we come back past this entry again, both ways out of the fork have failed.
          if (fork.loop >= 0) top = push(top, REMEMBER_FAILURE, position, fork.register);
          at = fork.other;
          passed = true;
        }
      }
    }
    return false;
  }

  /** Nothing backtracks into a lookahead, but its captures must be undone later. Returns the new top. */
  private keepSaves(floor: number): number {
    let top = floor;
    for (let index = floor; index < this.topAtAccept; index += ENTRY) {
      if (stack[index] >= 0) top = push(top, stack[index], stack[index + 1], 0);
    }
    return top;
  }

  private skipReference(register: number, text: string, position: number): number {
    const end = this.registers[register + 1];
    const expected = end === FAILED ? "" : text.slice(this.registers[register], end);
    const found = text.slice(position, position + expected.length);
    this.fuel -= expected.length >> 4;
    const same = this.program.ignoreCase ? found.toUpperCase() === expected.toUpperCase() : found === expected;
    return same ? position + expected.length : FAILED;
  }

  // Position 0 is left out: in a suffix, `^` and `\b` see something else there.
  private hasFailed(loop: number, text: string, position: number): boolean {
    const bits = loop >= 0 && position > 0 && this.failures?.[loop];
    const distance = text.length - position;
    return bits ? (bits[distance >> 3] & (1 << (distance & 7))) !== 0 : false;
  }

  private rememberFailure(loop: number, text: string, position: number): void {
    if (!this.failures || position === 0) return;
    const distance = text.length - position;
    this.failures[loop] ??= new Uint8Array((text.length >> 3) + 1);
    this.failures[loop][distance >> 3] |= 1 << (distance & 7);
  }
}

function matchesCharacter({ native, verdicts }: Instruction, text: string, position: number): boolean {
  if (position >= text.length) return false;
  const code = text.charCodeAt(position);
  if (code < verdicts.length && verdicts[code]) return verdicts[code] === 1;
  native.lastIndex = position;
  const matches = native.test(text);
  if (code < verdicts.length) verdicts[code] = matches ? 1 : 2;
  return matches;
}
