import type { BlockState } from "../../block/block.ts";
import { type State, setState } from "../line-states.ts";

const STATE_NAMES: Record<string, State> = { hl: "highlight", "++": "ins", "--": "del" };

interface StateRanges {
  /** Notes that the lines between two numbers have the state that a directive names. */
  cover(name: string, first: number, last: number): void;
  apply(): void;
}

export function stateRanges(block: BlockState): StateRanges {
  const { all } = block.lines;
  /** For each state, how many ranges begin at each line less how many have ended: overlaps cost nothing. */
  const changes = new Map<State, number[]>();
  return {
    cover(name, first, last) {
      const state = STATE_NAMES[name] ?? (name as State);
      const counts = changes.get(state) ?? new Array<number>(all.length + 2).fill(0);
      changes.set(state, counts);
      if (first > Math.min(last, all.length)) return;
      counts[first]++;
      counts[Math.min(last, all.length) + 1]--;
    },
    apply() {
      for (const [state, counts] of changes) {
        for (const { number } of all) counts[number] += counts[number - 1];
        const covered = all.filter(({ number }) => counts[number] > 0);
        setState(block, covered, state);
      }
    },
  };
}
