import { suggest } from "../suggest.ts";
import { findRegions } from "./regions.ts";

export interface Excerpt {
  code: string;
  /** For each of its lines, the index in the file. */
  rows: number[];
}

const LINE_RANGE = /^L(\d+)(?:(-)(?:L?(\d+))?)?$/;

/** The part of a file that follows the `#` of its address: `L3`, `L3-L9`, `L3-` or the name of a region. */
export function excerptOf(lines: string[], part: string, file: string, warn: (message: string) => void): Excerpt {
  const [, from, dash, to] = LINE_RANGE.exec(part) ?? [];
  if (!from) return regionOf(lines, part, file);
  const first = Number(from);
  const last = Number(to ?? (dash ? lines.length : from));
  const beyond = `${file} ends at line ${lines.length}, but #${part} is asked for.`;
  if (first > lines.length) throw new Error(beyond);
  if (first < 1 || last < first) throw new Error(`#${part} of ${file} is not a range of lines such as #L3-L9.`);
  if (last > lines.length) warn(beyond);
  return { code: `${lines.slice(first - 1, last).join("\n")}\n`, rows: [...lines.keys()].slice(first - 1, last) };
}

/** Several regions of one name are joined. */
function regionOf(lines: string[], name: string, file: string): Excerpt {
  const { regions, unclosed, markers } = findRegions(lines);
  const wanted = regions.filter((region) => region.name === name);
  if (unclosed.includes(name)) throw new Error(`The region "${name}" of ${file} is never closed.`);
  if (wanted.length === 0) {
    const names = regions.map((region) => region.name);
    throw new Error(`${file} has no region "${name}".${suggest(name, names)}`);
  }
  const kept = [...lines.keys()].filter(
    (index) => !markers.has(index) && wanted.some(({ start, end }) => start < index && index < end),
  );
  return { code: `${dedent(kept.map((index) => lines[index])).join("\n")}\n`, rows: kept };
}

function dedent(lines: string[]): string[] {
  const indents = lines.filter((line) => line.trim()).map((line) => line.slice(0, line.search(/[^ \t]/)));
  let common = indents[0] ?? "";
  for (const indent of indents) while (!indent.startsWith(common)) common = common.slice(0, -1);
  return lines.map((line) => (line.startsWith(common) ? line.slice(common.length) : ""));
}
