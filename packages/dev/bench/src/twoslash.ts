import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runNode } from "./cold.ts";
import { heading, ms, row } from "./report.ts";
import { median } from "./timing.ts";
import { SAMPLES } from "./twoslash-samples.ts";

interface Run {
  /** From before the first import to after the last block. */
  build: number;
  /** The median block. */
  block: number;
  size: number;
}

const ROUNDS = 3;

const fenceline = (cache: string): string => `
const { createRenderer } = await import("fenceline");
const { default: twoslash } = await import("fenceline/twoslash");
const { renderCodeBlock } = createRenderer({ plugins: [twoslash({ cache: ${JSON.stringify(cache)} })] });
const render = (code) => renderCodeBlock({ code, language: "ts", meta: { twoslash: true }, strict: true });`;

const shiki = (colours: string): string => `
const { createHighlighter } = await import("shiki");
const { transformerTwoslash } = await import("@shikijs/twoslash");
const highlighter = await createHighlighter({ langs: ["ts"], themes: ["github-light", "github-dark"] });
const transformers = [transformerTwoslash()];
const render = (code) => highlighter.codeToHtml(code, { lang: "ts", ${colours}, transformers });`;

const BOTH_SCHEMES = 'themes: { light: "github-light", dark: "github-dark" }';

/** Each build is a process of its own, and sees each block once. */
function build(setUp: string): Run {
  const source = `const start = performance.now();${setUp}
const times = [];
let size = 0;
for (const code of ${JSON.stringify(SAMPLES)}) {
  const before = performance.now();
  size += render(code).length;
  times.push(performance.now() - before);
}
console.log(JSON.stringify({ build: performance.now() - start, times, size }));`;
  const { times, ...rest } = JSON.parse(runNode(source));
  return { ...rest, block: median(times) };
}

export function typeHovers(): void {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const cache = mkdtempSync(join(tmpdir(), "fenceline-bench-"));
    try {
      return { cold: build(fenceline(cache)), cached: build(fenceline(cache)), peer: build(shiki(BOTH_SCHEMES)) };
    } finally {
      rmSync(cache, { recursive: true });
    }
  });

  heading(`Type hovers on ${SAMPLES.length} blocks. Times as fast as @shikijs/twoslash:`);
  for (const state of ["cold", "cached"] as const) {
    for (const [measure, label] of [
      ["build", "a whole build"],
      ["block", "the median block"],
    ] as const) {
      const [ours, theirs] = [state, "peer" as const].map((name) =>
        median(rounds.map((round) => round[name][measure])),
      );
      row(
        `${state}, ${label}`,
        theirs / ours,
        "×",
        `${ms(ours)}, ${ms(theirs)}`,
        state === "cached" ? { atLeast: 10 } : {},
      );
    }
  }

  heading("Their HTML, as a share of that from @shikijs/twoslash:");
  const [{ cold, peer }] = rounds;
  for (const [label, { size }] of Object.entries({
    "light and dark": peer,
    "one theme": build(shiki('theme: "github-light"')),
  }))
    row(`with ${label}`, cold.size / size, "", `${cold.size}, ${size} chars`, { atMost: 0.5 });
}
