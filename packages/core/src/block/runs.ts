/** The longest stretches of neighbouring items that pass a test. */
export function runsOf<T>(items: T[], test: (item: T) => boolean): T[][] {
  const runs: T[][] = [];
  let run: T[] | undefined;
  for (const item of items) {
    if (!test(item)) run = undefined;
    else if (run) run.push(item);
    else {
      run = [item];
      runs.push(run);
    }
  }
  return runs;
}
