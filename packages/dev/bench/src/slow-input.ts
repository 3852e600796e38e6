// Usage: npm run slow-input [-- --aimed NUMBER --seed NUMBER LANGUAGE…]
// Times every language on repeated units and unclosed openers, at growing sizes.
import { parseArgs } from "node:util";
import { allLanguages } from "@fenceline/grammars";
import { commonTexts, expand, type SlowText, textsAimedAt } from "@fenceline/grammars/slow-texts";
import { hash } from "@fenceline/tokenizer";
import { renderCodeBlock } from "fenceline";
import { consume } from "./timing.ts";

const SIZES = [5_000, 50_000];
const LIMIT_MS = 1000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    aimed: { type: "string", default: "40" },
    common: { type: "string", default: "40" },
    seed: { type: "string", default: "1" },
  },
});

/** A part of the texts that depends on the seed and the language. */
function some(texts: SlowText[], count: string, language: string): SlowText[] {
  const rank = (text: SlowText): number => hash(JSON.stringify([text, language, values.seed]));
  return texts.sort((a, b) => rank(a) - rank(b)).slice(0, Number(count));
}

function measure(language: string, code: string): { milliseconds: number; outcome: string } {
  let outcome = "coloured";
  const onWarning = (warning: { code: string }): void => {
    outcome = warning.code;
  };
  const before = process.cpuUsage();
  try {
    consume(renderCodeBlock({ language, code, onWarning }));
  } catch (error) {
    if (!/The limit/.test(String(error))) throw error;
    outcome = "refused";
  }
  const { user, system } = process.cpuUsage(before);
  return { milliseconds: (user + system) / 1000, outcome };
}

const results: { slowest: number; outcome: string; line: string }[] = [];
for (const language of allLanguages.filter(({ id }) => positionals.length === 0 || positionals.includes(id))) {
  const { id } = language;
  for (const text of [...some(commonTexts(), values.common, id), ...some(textsAimedAt(language), values.aimed, id)]) {
    const runs = SIZES.map((size) => measure(id, expand(text, size)));
    const slowest = Math.max(...runs.map(({ milliseconds }) => milliseconds));
    const { outcome } = runs[runs.length - 1];
    const times = runs.map(({ milliseconds }) => milliseconds.toFixed(0).padStart(6)).join("");
    const line = `${times} ms  ${outcome.padEnd(9)} ${id} ${JSON.stringify([text.opener, text.unit, text.ending && "…"])}`;
    if (slowest > LIMIT_MS / 2) console.log(line);
    results.push({ slowest, outcome, line });
  }
}

results.sort((a, b) => b.slowest - a.slowest);
const count = (test: (result: (typeof results)[number]) => boolean): number => results.filter(test).length;
console.log(`\nThe slowest, in processor time at ${SIZES.join(" and ")} characters:`);
for (const { line } of results.slice(0, 10)) console.log(line);
const over = count(({ slowest }) => slowest > LIMIT_MS);
console.log(
  `${results.length} texts: ${over} over ${LIMIT_MS} ms, ${count(({ outcome }) => outcome === "too-slow")} partly left plain, ${count(({ outcome }) => outcome === "refused")} refused.`,
);
process.exit(over > 0 ? 1 : 0);
