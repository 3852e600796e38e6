import { createRenderer, tokenRanges } from "fenceline";

export const prism = createRenderer({ grammars: "prism" });

/** `[text, types]` for each coloured stretch, with the types outermost first and joined by spaces. */
export function tokensOf(code: string, language: string, ranges = tokenRanges): [string, string][] {
  return ranges(code, language).map(({ start, end, types }) => [code.slice(start, end), types.join(" ")]);
}

/** The types around the text between `«` and `»`: "" if it is plain, and several joined by " | " if it is mixed. */
export function typesAt(marked: string, language: string): string {
  const start = marked.indexOf("«");
  const end = marked.indexOf("»") - 1;
  if (start < 0 || end <= start) throw new Error(`Nothing is marked in: ${marked}`);
  const code = marked.replace(/[«»]/g, "");
  const ranges = tokenRanges(code, language);
  const found = new Set<string>();
  for (let at = start; at < end; at++) {
    if (code[at].trim()) found.add(ranges.find((range) => range.start <= at && at < range.end)?.types.join(" ") ?? "");
  }
  return [...found].join(" | ");
}
