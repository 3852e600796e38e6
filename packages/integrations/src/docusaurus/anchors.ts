// There are as many ranges as pairs of lines, so those of a very long block cannot all be listed.
const MAX_RANGE_LINES = 200;

/** Every fragment that leads into some blocks: their ids, their lines' ids, and ranges such as `id-L2-L3`. */
export function* anchorsIn(html: string): Generator<string> {
  const ids = Array.from(html.matchAll(/<\w+\s(?:[^<>]*\s)?id="([^"]+)"/g), ([, id]) => id);
  const lines = ids.map((id) => /^(.+)(-L\d+)$/.exec(id));
  yield* ids;
  for (const [index, first] of lines.entries())
    for (const last of first ? lines.slice(index + 1, index + MAX_RANGE_LINES) : [])
      if (last && last[1] === first?.[1]) yield ids[index] + last[2];
}
