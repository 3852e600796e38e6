// Judges the lexers by real parsers, on the files and fences in some folders.
import { parseArgs } from "node:util";
import { defaultRenderer } from "@fenceline/core/default-renderer";
import { allLanguages } from "@fenceline/grammars";
import { type BundledLanguage, createHighlighter } from "shiki";
import { INSTALLED, listFiles, readFences, readSamples, type Sample, shuffled } from "./corpus.ts";
import { compareWithPrism } from "./differences.ts";
import { judge, labelSamples, type Verdict } from "./judge.ts";
import { loadOracles, type Oracle } from "./oracle.ts";
import { shownByRanges, shownByShiki } from "./shown.ts";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    language: { type: "string", multiple: true },
    /** The most files, and the most fences, of each language. */
    count: { type: "string", default: "2000" },
    seed: { type: "string", default: "1" },
    /** How many wrong lines, or differences from Prism, to print. */
    show: { type: "string", default: "0" },
    /** Print Shiki's wrong lines in place of ours. */
    "show-shiki": { type: "boolean" },
    "no-fences": { type: "boolean" },
    "no-shiki": { type: "boolean" },
    prism: { type: "boolean" },
  },
});
const [count, seed, show] = [flags.count, flags.seed, flags.show].map(Number);
/** Shiki is slow, so it is judged on this many of the same samples. */
const SHIKI_SAMPLES = 200;
const SHIKI_NAMES: Record<string, string> = {
  markup: "html",
  mysql: "sql",
  postgresql: "sql",
  sqlite: "sql",
  tsql: "sql",
};

const shiki = await createHighlighter({ langs: [], themes: [] });
const paths = shuffled(listFiles(positionals.length > 0 ? positionals : [INSTALLED]), seed);
const fences = flags["no-fences"] ? [] : readFences(paths);

function samplesOf(language: string, pattern: RegExp): Sample[] {
  const names = [language, ...(allLanguages.find(({ id }) => id === language)?.aliases ?? [])];
  const files = readSamples(
    paths.filter((path) => pattern.test(path)),
    count,
  );
  return shuffled([...files, ...fences.filter((fence) => names.includes(fence.language)).slice(0, count)], seed);
}

const rate = ({ wrong, lines }: Verdict): string => `${((100 * wrong.length) / (lines || 1)).toFixed(3)}%`;

async function report(oracle: Oracle, language: string, samples: Sample[]): Promise<void> {
  const labelled = await labelSamples(oracle, language, samples);
  const ours = judge(labelled, (text) => shownByRanges(text, defaultRenderer.tokenRanges(text, language)));
  let theirs: Verdict | undefined;
  if (!flags["no-shiki"]) {
    const name = (SHIKI_NAMES[language] ?? language) as BundledLanguage;
    await shiki.loadLanguage(name);
    const grammar = shiki.getLanguage(name);
    theirs = judge(labelled.slice(0, SHIKI_SAMPLES), (text) => shownByShiki(text, grammar));
  }
  const parsed = `${labelled.length} of ${samples.length}`;
  console.log(
    `| ${language} | ${oracle.parser} | ${parsed} | ${ours.lines} | ${ours.wrong.length} | ${rate(ours)} | ${theirs ? rate(theirs) : ""} |`,
  );
  const { wrong } = (flags["show-shiki"] && theirs) || ours;
  for (const line of shuffled(wrong, seed).slice(0, show).sort()) console.log(`  ${line}`);
}

function reportDifferences(language: string, samples: Sample[]): void {
  const { coloured, same, differences } = compareWithPrism(samples, language);
  console.log(`${language}: ${((100 * same) / coloured).toFixed(1)}% of what Prism colours has the same types`);
  for (const { prism, lexer, characters, example } of differences.slice(0, show || 20)) {
    console.log(`  ${characters}\t${prism} → ${lexer}\t${example}`);
  }
}

if (!flags.prism)
  console.log("| Language | Parser | Parsed | Lines | Wrong | Fenceline | Shiki |\n|---|---|--:|--:|--:|--:|--:|");
for (const oracle of await loadOracles()) {
  for (const [language, pattern] of Object.entries(oracle.files)) {
    if (flags.language && !flags.language.includes(language)) continue;
    if (flags.prism) reportDifferences(language, samplesOf(language, pattern));
    else await report(oracle, language, samplesOf(language, pattern));
  }
}
