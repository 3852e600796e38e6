/** A sentence that offers the nearest known name, or nothing if none is near. */
export function suggest(name: string, known: Iterable<string>): string {
  const wanted = name.slice(0, 40).toLowerCase();
  let nearest = "";
  let least = wanted.length * 0.7;
  for (const candidate of known) {
    const distance = editDistance(wanted, candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest && ` Did you mean "${nearest}"?`;
}

/** Swapping two neighbours is the commonest slip, so it costs a little less than other edits. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] && i > 1 ? rows[i - 2][j - 2] + 0.9 : Infinity;
      const change = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      rows[i][j] = Math.min(rows[i - 1][j] + 1, rows[i][j - 1] + 1, change, swap);
    }
  }
  return rows[a.length][b.length];
}
