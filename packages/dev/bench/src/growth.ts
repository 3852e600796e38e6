// How memory and time grow with the number of blocks and with the size of one.
import { renderCodeBlock } from "fenceline";
import { runNode } from "./cold.ts";
import { megabytes, memoryFor } from "./huge-file.ts";
import { heading, ms, row } from "./report.ts";
import { consume, race } from "./timing.ts";
import type { Workloads } from "./workloads.ts";

const PRELUDE = `import { readFileSync } from "node:fs"; import { renderCodeBlock } from "fenceline";
const input = JSON.parse(readFileSync(0, "utf8"));
const heap = () => { gc(); gc(); return process.memoryUsage().heapUsed; };`;

const MANY_BLOCKS = `${PRELUDE}
for (let count = 1; count <= 100_000; count++) {
  const { language, code } = input[count % input.length];
  renderCodeBlock({ language, code: code + "\\nv" + count, lineNumbers: true }).charCodeAt(9);
  if (count === 10_000 || count === 100_000) console.log(heap());
}`;

function allFeatures(code: string): Parameters<typeof renderCodeBlock>[0] {
  const lines = code.split("\n").map((_, index) => index + 1);
  const every = (step: number, offset: number): number[] =>
    lines.filter((line) => line % step === offset && line < lines.length);
  return {
    ...{ language: "js", code, title: "a.js", id: "a", prompt: ">", showInvisibles: true },
    ...{ lineNumbers: true, wordWrap: true, guideIndents: true, rainbowBrackets: true },
    ...{ highlight: every(7, 0), del: every(20, 3), ins: every(20, 4), focus: every(2, 0), collapse: every(30, 9) },
    marks: [{ text: "return" }, { text: "this.", description: "The object" }],
    annotations: every(50, 1).map((line) => ({ line, message: "A note" })),
  };
}

export async function growth({ blocks, files }: Workloads): Promise<void> {
  heading("Growth:");
  const [early, late] = runNode(MANY_BLOCKS, JSON.stringify(blocks), ["--expose-gc"]).split("\n").map(Number);
  row("heap after 100,000 blocks over 10,000", late / early, "×", megabytes(early, late), { atMost: 1.1 });

  const [{ code }] = files
    .filter(({ language }) => language === "javascript")
    .sort((a, b) => b.code.length - a.code.length);
  const [small, large] = [1, 10].map((times) => allFeatures(Array(times).fill(code).join("\n")));
  const times = await race(
    { small: { run: () => consume(renderCodeBlock(small)) }, large: { run: () => consume(renderCodeBlock(large)) } },
    31,
  );
  const label = `${Math.round(code.length / 1000)} KB × 10, all features`;
  row(`time, ${label}`, times.large / times.small, "×", `${ms(times.small)}, ${ms(times.large)}`, { atMost: 12 });
  const [little, much] = [small, large].map(memoryFor);
  row(`memory, ${label}`, much / little, "×", megabytes(little, much), { atMost: 12 });
}
