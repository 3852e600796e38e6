// What is the matter with a file that is not UTF-8 and names no encoding.
import { isUtf8 } from "node:buffer";
import { decodeAs } from "./encodings.ts";

/** Enough text beyond ASCII to tell by. */
const SAMPLE_RUNS = 2000;

const shareOf = (parts: string[], all: string[]): number => parts.join("").length / all.join("").length;

/** Of the characters beyond ASCII, the share that a pattern matches. */
const shareIn = (text: string, pattern: RegExp): number =>
  shareOf(text.match(pattern) ?? [], text.match(/\P{ASCII}/gu) ?? []);

/** Of the pairs of bytes, the share that a pattern matches. */
function shareOfPairs(bytes: string, pattern: RegExp): number {
  const pairs = bytes.match(/[\x80-\xff]./gs) ?? [];
  return pairs.filter((pair) => pattern.test(pair)).length / pairs.length;
}

/** These share their bytes, so each is known by what is usual in its script. The more telling signs come first. */
const EAST_ASIAN: [name: string, label: string, isUsual: (text: string, bytes: string) => boolean][] = [
  ["Shift_JIS", "shift_jis", (text) => shareIn(text, /[ぁ-ヿ]/g) > 0.2],
  ["EUC-JP", "euc-jp", (text, bytes) => shareIn(text, /[ぁ-ヿ]/g) > 0.2 && shareOfPairs(bytes, /.[\xa1-\xfe]/) === 1],
  [
    "CP949",
    "cp949",
    (text, bytes) => shareIn(text, /[가-힣\p{P}\p{S}]/gu) > 0.95 && shareOfPairs(bytes, /[\xa1-\xc8][\xa1-\xfe]/) > 0.7,
  ],
  ["GBK", "gbk", (_, bytes) => shareOfPairs(bytes, /[\xa1-\xa3\xa9\xb0-\xd7][\xa1-\xfe]/) > 0.85],
  [
    "Big5",
    "big5",
    (_, bytes) => shareOfPairs(bytes, /[\xa1-\xc6]./) > 0.9 && shareOfPairs(bytes, /.[\xa1-\xfe]/) > 0.4,
  ],
];

/** Why Windows-1252 would garble the text, as the end of a message; or nothing, if it may well be that. */
export function whyNotWestern(bytes: Buffer, setting: string): string | undefined {
  const runs: string[] = [];
  // A byte after the run may be the second half of its last character.
  for (const [run] of bytes.toString("latin1").matchAll(/(?:[\x80-\xff][@-~]?){1,1000}/g))
    if (runs.push(run) === SAMPLE_RUNS) break;
  const inUtf8 = shareOf(
    runs.filter((run) => isUtf8(Buffer.from(run, "latin1"))),
    runs,
  );
  const partly = `The text is only partly UTF-8. Mend this line, or name the encoding with ${setting}.`;
  if (inUtf8 > 0.6) return partly;

  const sample = runs.join(" ");
  // Western letters beyond ASCII seldom stand together.
  const hasWords =
    shareOf(
      runs.filter((run) => run.length >= 4 && new Set(run).size > 2),
      runs,
    ) > 0.5;
  const likely = EAST_ASIAN.find(([, label, isUsual]) => {
    const text = hasWords && decodeAs(Buffer.from(sample, "latin1"), label === "cp949" ? "euc-kr" : label);
    return text && isUsual(text, sample);
  });
  if (likely)
    return `The text is not UTF-8, and looks like ${likely[0]}. If it is, name "${likely[1]}" with ${setting}.`;
  // In other encodings, some pairs of bytes are UTF-8 by chance.
  if (!/[\u0080-\ufffc]/.test(bytes.toString())) return undefined;
  return inUtf8 < 0.25 && hasWords
    ? `The text is neither UTF-8 nor Western. Name its encoding with ${setting}.`
    : partly;
}
