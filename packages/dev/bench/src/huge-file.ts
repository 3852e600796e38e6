// Whether time and memory stay in proportion on a file near the limit of a source's length.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runNode } from "./cold.ts";
import { heading, ms, row } from "./report.ts";
import { consume, race } from "./timing.ts";
import { fenceline } from "./warm.ts";

const LARGE = 4_500_000;

// The heap and the buffers count, when the block holds the most. The HTML is then added to that.
const WEIGH = `import { readFileSync } from "node:fs"; import { createRenderer } from "fenceline";
const input = JSON.parse(readFileSync(0, "utf8"));
const used = () => { gc(); gc(); const { heapUsed, arrayBuffers } = process.memoryUsage(); return heapUsed + arrayBuffers; };
let held;
const renderer = createRenderer({ plugins: [{ name: "weigh", finish() { held = used(); } }] });
for (let round = 0; round < 3; round++) renderer.renderCodeBlock(input);
const before = used();
const html = renderer.renderCodeBlock(input);
console.log(held - before + Buffer.byteLength(html));`;

/** The bytes that rendering one block takes, in a process of its own. */
export function memoryFor(options: object): number {
  return Number(runNode(WEIGH, JSON.stringify(options), ["--expose-gc"]));
}

export const megabytes = (...sizes: number[]): string =>
  sizes.map((size) => `${(size / 1e6).toFixed(1)} MB`).join(", ");

export async function hugeFile(): Promise<void> {
  heading("4.5 MB of typescript.js, over its first 450 KB:");
  const source = readFileSync(createRequire(import.meta.url).resolve("typescript"));
  const [small, large] = [LARGE / 10, LARGE].map((length) => ({
    language: "js",
    code: source.toString("utf8", 0, length),
  }));
  const times = await race(
    { small: { run: () => consume(fenceline(small)) }, large: { run: () => consume(fenceline(large)) } },
    15,
    3,
  );
  row("time", times.large / times.small, "×", `${ms(times.small)}, ${ms(times.large)}`, { atMost: 12 });
  const [little, much] = [small, large].map((sample) => memoryFor({ ...sample, lineNumbers: true }));
  row("memory", much / little, "×", megabytes(little, much), { atMost: 12 });
  const [short, long] = [small, large].map((sample) => fenceline(sample).length);
  row("HTML", long / short, "×", megabytes(short, long));
}
