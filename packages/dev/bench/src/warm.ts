import { renderCodeBlock } from "fenceline";
import { loadPeers, type Render } from "./peers.ts";
import { heading, ms, row, type Target } from "./report.ts";
import { consume, race } from "./timing.ts";
import { kilobytesOf, type Sample, type Workloads } from "./workloads.ts";

/** On the blocks. */
const TARGETS: Record<string, Target> = {
  "prism-code-editor": { atLeast: 5, aim: 10 },
  "@tanstack/highlight": { atLeast: 2, aim: 4 },
  Shiki: { atLeast: 35, aim: 70 },
};
const EVERY: Record<string, number> = { Shiki: 5, "Expressive Code": 15 };

export const fenceline = ({ language, code }: Sample): string => renderCodeBlock({ language, code, lineNumbers: true });

export async function warm({ blocks, files }: Workloads): Promise<void> {
  const renderers: Record<string, Render> = { Fenceline: fenceline, ...(await loadPeers()) };
  for (const [workload, samples] of Object.entries({ blocks, files })) {
    const runAll = async (render: Render): Promise<void> => {
      for (const sample of samples) {
        const html = render(sample);
        consume(typeof html === "string" ? html : await html);
      }
    };
    const contestants = Object.entries(renderers).map(([name, render]) => [
      name,
      { run: () => runAll(render), every: EVERY[name] },
    ]);
    const times = await race(Object.fromEntries(contestants), 30);
    heading(
      `Warm, ${samples.length} ${workload} (${kilobytesOf(samples)} KB), ${ms(times.Fenceline)} with line numbers. Times as fast as:`,
    );
    for (const name of Object.keys(renderers).slice(1))
      row(name, times[name] / times.Fenceline, "×", ms(times[name]), samples === blocks ? TARGETS[name] : undefined);
  }
}
