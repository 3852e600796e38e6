// Each function takes one way in which a directive counts lines, and gives their numbers as the author typed them.
import type { LineState } from "../../block/line.ts";
import { isLineSet, rangesOf } from "../../options/line-set.ts";
import type { Directive } from "./extract.ts";

type Complain = (problem: string) => void;

/** `highlight-range{1,4-6}` counts from the line after its own. */
export function relativeRanges(
  { argument = "" }: Directive,
  own: number,
  lineCount: number,
  complain: Complain,
): number[][] {
  if (!isLineSet(argument)) complain("needs lines such as {1,4-6}");
  const ranges = rangesOf(argument).map(([first, last]) => [own + first, own + last]);
  if (ranges.some(([, last]) => last > lineCount)) complain("reaches beyond its end");
  return ranges;
}

/** `[!code ++:3]` and `[!code word:a:3]` count the lines that are shown, and so pass over those that held only directives. */
export function reachOf(
  { name, argument = "" }: Directive,
  shown: LineState[],
  firstIndex: number,
  complain: Complain,
): { first: number; last: number; word: string } | undefined {
  const [, word, count] = (name === "word" ? /^(.+?)(?::(\d+))?$/ : /^()(\d*)$/).exec(argument) ?? [];
  const lastIndex = count ? firstIndex + Number(count) - 1 : word ? shown.length - 1 : firstIndex;
  if (word === undefined || Number(count || 1) < 1) complain("has a bad value after its name");
  else if (Math.max(firstIndex, lastIndex) >= shown.length) complain("reaches beyond its end");
  if (word === undefined || firstIndex >= shown.length || lastIndex < firstIndex) return undefined;
  const last = shown[Math.min(lastIndex, shown.length - 1)].number;
  return { first: shown[firstIndex].number, last, word: word.replace(/\\(.)/g, "$1") };
}
