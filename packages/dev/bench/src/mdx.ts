import { runNode } from "./cold.ts";
import { heading, ms, row } from "./report.ts";
import { median } from "./timing.ts";
import type { Workloads } from "./workloads.ts";

const FENCES = 1000;
const BLOCKS_PER_PAGE = 10;
const ROUNDS = 9;
/** Shiki takes seconds, so its noise is small beside its time. */
const ROUNDS_OF_SHIKI = 3;

const PLUGINS = {
  none: "[]",
  raw: '[[(await import("fenceline/rehype")).default, { output: "raw" }]]',
  tree: '[(await import("fenceline/rehype")).default]',
  // It loads only the languages that it meets, which is its quickest start.
  shiki: `[[(await import("@shikijs/rehype")).default,
    { themes: { light: "github-light", dark: "github-dark" }, langs: [], lazy: true }]]`,
};

/** Prints the time from importing the plugin to the last page's module, and the size of the modules. */
const compileWith = (plugins: string): string => `import { json } from "node:stream/consumers";
import { createProcessor } from "@mdx-js/mdx";
const pages = await json(process.stdin);
const start = performance.now();
const processor = createProcessor({ rehypePlugins: ${plugins} });
let size = 0;
for (const page of pages) size += Buffer.byteLength((await processor.process(page)).value);
console.log(JSON.stringify({ time: performance.now() - start, size }));`;

export function mdx({ blocks }: Workloads): void {
  const fences = blocks.slice(0, FENCES).map(({ language, code }) => `~~~~~~${language}\n${code}\n~~~~~~\n`);
  const pages = fences.flatMap((_, index) =>
    index % BLOCKS_PER_PAGE ? [] : fences.slice(index, index + BLOCKS_PER_PAGE).join("\n"),
  );
  const input = JSON.stringify(pages);
  const runs: Record<string, { time: number; size: number }[]> = { none: [], raw: [], tree: [], shiki: [] };
  for (let round = 0; round < ROUNDS; round++)
    for (const [name, plugins] of Object.entries(PLUGINS))
      if (name !== "shiki" || round % (ROUNDS / ROUNDS_OF_SHIKI) === 0)
        runs[name].push(JSON.parse(runNode(compileWith(plugins), input)));

  const timeOf = (name: string): number => median(runs[name].map(({ time }) => time));
  const added = (name: string): number => timeOf(name) - timeOf("none");
  const detail = (name: string): string => `${ms(added(name))}, ${(runs[name][0].size / 1e6).toFixed(1)} MB`;
  heading(
    `Time added to compiling ${fences.length} fences of MDX in a fresh process, the import included, and the modules' size.\n` +
      `Times less than @shikijs/rehype with two themes (${detail("shiki")}):`,
  );
  row("elements", added("shiki") / added("tree"), "×", detail("tree"));
  row('output: "raw"', added("shiki") / added("raw"), "×", detail("raw"), { atLeast: 15, aim: 30 });
}
