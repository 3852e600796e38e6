// Judges the lexers by real parsers, and by what Shiki colours, on the files and fences in some folders.
import { parseArgs } from "node:util";
import { defaultRenderer } from "@fenceline/core/default-renderer";
import { allLanguages } from "@fenceline/grammars";
import { launchBrowser } from "@fenceline/testing/browser";
import { type BundledLanguage, createHighlighter } from "shiki";
import { INSTALLED, listFiles, readFences, readSamples, type Sample, shuffled } from "./corpus.ts";
import { compareWithPrism } from "./differences.ts";
import { judge, labelSamples, type Verdict } from "./judge.ts";
import { filesPattern, isInShiki, LEXED_LANGUAGES, languageNamed, shikiName } from "./languages.ts";
import { findLeftPlain } from "./left-plain.ts";
import { loadOracles, type Oracle } from "./oracle.ts";
import { type Page, paint } from "./painted.ts";
import { shownByRanges, shownByShiki } from "./shown.ts";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    language: { type: "string", multiple: true },
    /** The most files, and the most fences, of each language. */
    count: { type: "string", default: "2000" },
    seed: { type: "string", default: "1" },
    /** How many wrong lines, scopes that we leave plain, or differences from Prism to print. */
    show: { type: "string", default: "0" },
    /** Print Shiki's wrong lines in place of ours. */
    "show-shiki": { type: "boolean" },
    /** Only one measure: `wrong` or `plain`. */
    only: { type: "string" },
    "no-files": { type: "boolean" },
    "no-fences": { type: "boolean" },
    "no-shiki": { type: "boolean" },
    prism: { type: "boolean" },
  },
});
const [count, seed, show] = [flags.count, flags.seed, flags.show].map(Number);
/** Shiki is slow, so it is judged on this many of the same samples. */
const SHIKI_SAMPLES = 200;
/** With `--no-fences`, colours are compared on the start of each file, so that no long one outweighs the others. */
const LINES_PER_FILE = 100;

if (flags.only && flags.only !== "wrong" && flags.only !== "plain") {
  console.error(`--only must be "wrong" or "plain", but got "${flags.only}".`);
  process.exit(2);
}

const shiki = await createHighlighter({ langs: [], themes: [] });
const paths = shuffled(listFiles(positionals.length > 0 ? positionals : [INSTALLED]), seed);
const fences = flags["no-fences"] ? [] : readFences(paths);

function filesOf(pattern: RegExp): Sample[] {
  return readSamples(flags["no-files"] ? [] : paths.filter((path) => pattern.test(path)), count);
}

function samplesOf(language: string, pattern: RegExp): Sample[] {
  const names = [language, ...(allLanguages.find(({ id }) => id === language)?.aliases ?? [])];
  return shuffled(
    [...filesOf(pattern), ...fences.filter((fence) => names.includes(fence.language)).slice(0, count)],
    seed,
  );
}

const rate = ({ wrong, lines }: Verdict): string => `${((100 * wrong.length) / (lines || 1)).toFixed(3)}%`;

async function report(oracle: Oracle, language: string, samples: Sample[]): Promise<void> {
  // A parser would read a session's prompts and output as code.
  const isCode = ({ text }: Sample): boolean =>
    !defaultRenderer.tokenRanges(text, language).some(({ types }) => types[0] === "prompt");
  const labelled = await labelSamples(oracle, language, samples.filter(isCode));
  const ours = judge(labelled, (text) => shownByRanges(text, defaultRenderer.tokenRanges(text, language)));
  let theirs: Verdict | undefined;
  if (!flags["no-shiki"] && isInShiki(language)) {
    const name = shikiName(language) as BundledLanguage;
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

const percent = (part: number, whole: number): string => `${((100 * part) / (whole || 1)).toFixed(1)}%`;

async function reportLeftPlain(page: Page, language: string): Promise<void> {
  const startOf = (text: string): string => text.split(/\r?\n/, LINES_PER_FILE).join("\n");
  const samples = flags["no-fences"]
    ? filesOf(filesPattern(language)).map(({ path, text }) => ({ path, language, text: startOf(text) }))
    : shuffled(
        fences.filter((fence) => languageNamed(fence.language) === language),
        seed,
      ).slice(0, count);
  if (samples.length === 0) return;
  const { theirs, missed, ours, added, gaps } = await findLeftPlain(shiki, language, await paint(page, samples));
  console.log(`| ${language} | ${samples.length} | ${theirs} | ${percent(missed, theirs)} | ${percent(added, ours)} |`);
  for (const { scope, characters, examples } of gaps.slice(0, show)) {
    console.log(`  ${percent(characters, theirs)} ${scope}${examples.map((example) => `\n      ${example}`).join("")}`);
  }
}

const isChosen = (language: string): boolean => !flags.language || flags.language.includes(language);

if (flags.only !== "plain") {
  if (!flags.prism)
    console.log("| Language | Parser | Parsed | Lines | Wrong | Fenceline | Shiki |\n|---|---|--:|--:|--:|--:|--:|");
  for (const oracle of await loadOracles()) {
    for (const [language, pattern] of Object.entries(oracle.files)) {
      if (!isChosen(language)) continue;
      if (flags.prism) reportDifferences(language, samplesOf(language, pattern));
      else await report(oracle, language, samplesOf(language, pattern));
    }
  }
}

if (flags.only !== "wrong" && !flags.prism && !flags["no-shiki"]) {
  console.log("\n| Language | Blocks | Characters that Shiki colours | Plain in ours | Of ours, plain in Shiki |");
  console.log("|---|--:|--:|--:|--:|");
  const browser = await launchBrowser("chrome");
  try {
    const page = await browser.newPage();
    for (const language of LEXED_LANGUAGES.filter(isChosen).filter(isInShiki)) await reportLeftPlain(page, language);
  } finally {
    await browser.close();
  }
}
