import type { Edit } from "../types.ts";
import { type Ends, growthOf, mapEnds } from "./edits.ts";
import { isWordCharacter } from "./words.ts";

/** One press of undo or redo. */
export interface Step {
  /** To apply in order. */
  edits: Edit[];
  /** The selection once they are applied. */
  ends: Ends;
}

/** How an edit was made. Neighbouring edits of one kind are undone together. */
export type Run = "type" | "delete" | "compose";

const MAX_STEPS = 1000;

export class History {
  readonly undos: Step[] = [];
  readonly redos: Step[] = [];
  /** The run that the last step is still open to. */
  run: Run | undefined;
  #caret = 0;
  #inWord = false;

  /** `text` is what was typed or deleted, and `caret` is where that left the caret. */
  record(step: Step, run: Run | undefined, text: string, caret: number): void {
    const last = this.undos.at(-1);
    const [from, to] = step.ends;
    const inWord = isWordCharacter(text[0]);
    const continues = run === "compose" || (from === this.#caret && to === from && (this.#inWord || !inWord));
    if (last && run && run === this.run && continues) last.edits.unshift(...step.edits);
    else if (this.undos.push(step) > MAX_STEPS) this.undos.shift();
    this.redos.length = 0;
    this.run = run;
    this.#caret = caret;
    this.#inWord = inWord;
  }

  /** Moves every step past an edit that is not the reader's to undo. */
  rebase(outside: Edit): void {
    this.#caret = mapEnds([this.#caret, this.#caret], outside)[0];
    if (!rebaseSteps(this.undos, outside)) this.run = undefined;
    rebaseSteps(this.redos, outside);
  }

  clear(): void {
    this.undos.length = 0;
    this.redos.length = 0;
  }
}

const shifted = (edit: Edit, by: number): Edit => ({ ...edit, start: edit.start + by, end: edit.end + by });

/** Returns how many steps are left. */
function rebaseSteps(steps: Step[], latest: Edit): number {
  let outside = latest;
  for (let index = steps.length - 1; index >= 0; index--) {
    const step = steps[index];
    for (const [at, edit] of step.edits.entries()) {
      if (edit.end <= outside.start) outside = shifted(outside, growthOf(edit));
      else if (edit.start >= outside.end) step.edits[at] = shifted(edit, growthOf(outside));
      else {
        // Both changed the same text. This step, and those that build on it, can no longer be taken.
        steps.splice(0, index + 1);
        return steps.length;
      }
    }
    step.ends = mapEnds(step.ends, outside);
  }
  return steps.length;
}
