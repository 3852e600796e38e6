import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { heading, ms, row } from "./report.ts";
import { median, race } from "./timing.ts";
import type { Workloads } from "./workloads.ts";

const IMPORTS = {
  fenceline: 'import { renderCodeBlock } from "fenceline";',
  peer: 'import { renderCodeBlock } from "prism-code-editor/ssr"; import "prism-code-editor/prism/languages";',
};

const FIRST_PASS = `import { readFileSync } from "node:fs";
const blocks = JSON.parse(readFileSync(0, "utf8"));
const start = performance.now();
for (const { language, code } of blocks) renderCodeBlock({ language, value: code, lineNumbers: true }).charCodeAt(9);
console.log(performance.now() - start);`;

const FIRST_BLOCK = `renderCodeBlock({ language: "ts", lineNumbers: true, value: ${JSON.stringify(
  'import { load } from "./load";\n\n// Adds up\nexport function total(items: Item[]): number {\n  return items.reduce((sum, item) => sum + item.price, 0);\n}',
)} }).charCodeAt(9);`;

/** Runs a module in a plain Node process, which resolves imports as this package does. */
export function runNode(source: string, input = "", flags: string[] = []): string {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, "--input-type=module", "-e", source], {
    cwd,
    input,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

export async function cold({ blocks }: Workloads): Promise<void> {
  heading("In a fresh process. Times as fast as prism-code-editor:");
  const input = JSON.stringify(blocks);
  const passes = Array.from({ length: 11 }, () =>
    [IMPORTS.fenceline, IMPORTS.peer].map((imports) => Number(runNode(imports + FIRST_PASS, input))),
  );
  const [ours, theirs] = [0, 1].map((index) => median(passes.map((pass) => pass[index])));
  row("first pass over the blocks", theirs / ours, "×", `${ms(ours)}, ${ms(theirs)}`, { atLeast: 1.5, aim: 3 });

  const { empty, fenceline, peer } = await race(
    {
      empty: { run: () => runNode("") },
      fenceline: { run: () => runNode(IMPORTS.fenceline + FIRST_BLOCK) },
      peer: { run: () => runNode(IMPORTS.peer + FIRST_BLOCK) },
    },
    31,
    1,
  );
  row(
    "start to first block, less an empty Node",
    (peer - empty) / (fenceline - empty),
    "×",
    `${ms(fenceline - empty)}, ${ms(peer - empty)}`,
    { atLeast: 3, aim: 8 },
  );
}
