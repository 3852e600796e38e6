export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

let checksum = 0;

/** Reading a character makes the engine join a string that was built in pieces, as writing it out would. */
export function consume(text: string): number {
  checksum ^= text.charCodeAt(text.length >> 1);
  return checksum;
}

export async function time(run: () => unknown): Promise<number> {
  const start = performance.now();
  await run();
  return performance.now() - start;
}

export interface Contestant {
  run(): unknown;
  /** Takes part in only every so many rounds, for those that are very slow. */
  every?: number;
}

/** Median milliseconds by name. Contestants take turns, in an order that rotates, after warming up. */
export async function race(
  contestants: Record<string, Contestant>,
  rounds: number,
  warmUps = 5,
): Promise<Record<string, number>> {
  const entries = Object.entries(contestants).map(([name, contestant]) => ({
    name,
    ...contestant,
    times: [] as number[],
  }));
  for (let round = -warmUps; round < rounds; round++) {
    entries.push(...entries.splice(0, 1));
    for (const { run, every = 1, times } of entries) {
      if ((round + 1) % every !== 0) continue;
      const elapsed = await time(run);
      if (round >= 0) times.push(elapsed);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]));
}
