import { isDeepStrictEqual } from "node:util";
import MarkdownIt from "markdown-it";
import { type Fence, type Meaning, type Peer, readerFor } from "./meaning.ts";

export interface Difference {
  fence: Fence;
  /** The first part that differs, as the peer has it and as we do. */
  theirs: unknown;
  ours: unknown;
}

const md = new MarkdownIt().disable("code");

/** With indented code off, the fences within MDX's components are found too. */
export function fencesIn(markdown: string, path: string): Fence[] {
  return md
    .parse(markdown, {})
    .filter(({ type, content }) => type === "fence" && content.trim())
    .map(({ info, content, map }) => ({
      place: `${path}:${(map?.[0] ?? 0) + 1}`,
      info: md.utils.unescapeAll(info).trim(),
      code: content,
    }));
}

/** A fence on which the peer throws has no meaning to keep, and is counted as refused. */
export async function compare(peer: Peer, fences: Fence[]): Promise<{ differences: Difference[]; refused: number }> {
  const read = readerFor(peer.preset);
  const differences: Difference[] = [];
  let refused = 0;
  for (const fence of fences) {
    const meant = await (async () => peer.read(fence))().catch(() => undefined);
    if (!meant) refused++;
    else {
      const [theirs, ours] = [partsOf(meant), partsOf(read(fence))];
      const index = theirs.findIndex((part, at) => !isDeepStrictEqual(part, ours[at]));
      if (index >= 0) differences.push({ fence, theirs: theirs[index], ours: ours[index] });
    }
  }
  return { differences, refused };
}

function partsOf({ title, lines, copied }: Meaning): unknown[] {
  // White space at the end of a line cannot be seen.
  return [{ title }, ...lines.map((line) => ({ ...line, text: line.text.trimEnd() })), { copied }];
}
