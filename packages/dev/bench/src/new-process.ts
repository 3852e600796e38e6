// What a build or a first request pays: each contestant runs in a Node process of its own, and its import counts.
import { runNode } from "./cold.ts";
import { heading, ms, row } from "./report.ts";
import { median } from "./timing.ts";
import { MIXED_LANGUAGES, type Sample, type Workloads } from "./workloads.ts";

const FENCES = 4000;
const ROUNDS = 9;
/** Shiki takes seconds, so it runs in fewer rounds. */
const SHIKI_EVERY = 3;

/** Each leaves a function `render(language, code)`. */
const SET_UPS = {
  fenceline: `const { renderCodeBlock } = await import("fenceline");
    const render = (language, code) => renderCodeBlock({ language, code, lineNumbers: true });`,
  lazy: `const { preload, renderCodeBlock } = await import("fenceline/lazy");
    await preload({ ...blocks[0], lineNumbers: true });
    const render = (language, code) => renderCodeBlock({ language, code, lineNumbers: true });`,
  tanstack: `const { highlightToHtml } = await import("@tanstack/highlight");
    const nearest = { astro: "svelte", rust: "ts" };
    const render = (language, code) => highlightToHtml(code, { lang: nearest[language] ?? language });`,
  shiki: `const { createHighlighter } = await import("shiki");
    const shiki = await createHighlighter({ langs: ${JSON.stringify(MIXED_LANGUAGES)}, themes: ["github-dark"] });
    const render = (language, code) => shiki.codeToHtml(code, { lang: language, theme: "github-dark" });`,
};

function millisecondsFor(name: keyof typeof SET_UPS, blocks: Sample[]): number {
  const program = `import { readFileSync } from "node:fs";
    const blocks = JSON.parse(readFileSync(0, "utf8"));
    const start = performance.now();
    ${SET_UPS[name]}
    for (const { language, code } of blocks) render(language, code).charCodeAt(9);
    console.log(performance.now() - start);`;
  return Number(runNode(program, JSON.stringify(blocks)));
}

const FIRST_BLOCK: Sample = {
  language: "ts",
  code: 'import { load } from "./load";\n\n// Adds up\nexport function total(items: Item[]): number {\n  return items.reduce((sum, item) => sum + item.price, 0);\n}',
};

export function newProcess({ blocks }: Workloads): void {
  heading("In a new process, the import included:");
  const fences = Array.from({ length: FENCES }, (_, index) => blocks[index % blocks.length]);
  const times: Record<string, number[]> = { fenceline: [], tanstack: [], shiki: [], lazyFirst: [], tanstackFirst: [] };
  for (let round = 0; round < ROUNDS; round++) {
    times.fenceline.push(millisecondsFor("fenceline", fences));
    times.tanstack.push(millisecondsFor("tanstack", fences));
    if (round % SHIKI_EVERY === 0) times.shiki.push(millisecondsFor("shiki", fences));
    times.lazyFirst.push(millisecondsFor("lazy", [FIRST_BLOCK]));
    times.tanstackFirst.push(millisecondsFor("tanstack", [FIRST_BLOCK]));
  }
  const [ours, tanstack, shiki, lazyFirst, tanstackFirst] = Object.values(times).map(median);
  row("4,000 fences: times as fast as Shiki", shiki / ours, "×", `${ms(ours)}, ${ms(shiki)}`, { atLeast: 18, aim: 35 });
  row("the same, as @tanstack/highlight", tanstack / ours, "×", `${ms(ours)}, ${ms(tanstack)}`);
  row(
    "lazy's first block: times as long as the latter",
    lazyFirst / tanstackFirst,
    "×",
    `${ms(lazyFirst)}, ${ms(tanstackFirst)}`,
    {
      atMost: 4,
    },
  );
}
