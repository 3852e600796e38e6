// The lexers of the web's languages, judged by parsers and compared with Prism.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { tokenRanges } from "fenceline";
import { describe, expect, test } from "vitest";
import { INSTALLED, listFiles, readFences, readSamples, shuffled } from "../src/corpus.ts";
import { compareWithPrism } from "../src/differences.ts";
import { judge, labelSamples } from "../src/judge.ts";
import parse5 from "../src/oracles/parse5.ts";
import saxes from "../src/oracles/saxes.ts";
import typescript from "../src/oracles/typescript.ts";
import { shownByRanges } from "../src/shown.ts";

const MAX_WRONG_SHARE = 0.0002;
const MAX_LENGTH = 12_000;
const paths = shuffled(listFiles([INSTALLED]), Number(process.env.SEED ?? 1));
const fences = readFences(paths.filter((path) => path.endsWith("/README.md")).slice(0, 100));

/** A lexer's own sample, without the fragments that no parser takes. */
function ownSample(language, unparsed = /$^/) {
  const path = fileURLToPath(new URL(`../../../lexers/test/samples/${language}.txt`, import.meta.url));
  return { path, text: readFileSync(path, "utf8").replace(unparsed, "") };
}

function installedIn(pattern, fence) {
  const files = readSamples(
    paths.filter((path) => pattern.test(path)),
    25,
  );
  return [
    ...files.filter(({ text }) => text.length < MAX_LENGTH),
    ...fences.filter((one) => fence.test(one.language)).slice(0, 60),
  ];
}

function sameShare(samples, language) {
  const { same, coloured } = compareWithPrism(samples, language);
  return same / coloured;
}

describe.each([
  { language: "javascript", oracle: typescript, fence: /^js$/, unparsed: /^(?:plugins|data).*/gm, share: 0.9 },
  { language: "jsx", oracle: typescript, fence: /^jsx$/, unparsed: /a < b|<br>|<!--.*|^<[\s\S]*/gm, share: 0.6 },
  { language: "typescript", oracle: typescript, fence: /^ts$/, unparsed: /^name\?[\s\S]*/m, share: 0.9 },
  { language: "tsx", oracle: typescript, fence: /^tsx$/, share: 0.6 },
  { language: "markup", oracle: parse5, fence: /^html$/, unparsed: /1 < 2|<p <.*/g, share: 0.8 },
  { language: "xml", oracle: saxes, fence: /^xml$/, share: 0.8 },
])("$language", ({ language, oracle, fence, unparsed, share }) => {
  const own = ownSample(language, unparsed);
  const samples = [own, ...installedIn(oracle.files[language], fence)];

  test("hardly a line is wrong by its parser", async () => {
    const labelled = await labelSamples(oracle, language, samples);
    expect(labelled[0]?.path).toBe(own.path);
    const { lines, wrong } = judge(labelled, (text) => shownByRanges(text, tokenRanges(text, language)));
    expect(wrong.length, wrong.join("\n")).toBeLessThanOrEqual(lines * MAX_WRONG_SHARE);
  });

  test("its parser finds fault with text that is left plain", async () => {
    const { lines, wrong } = judge(await labelSamples(oracle, language, [own]), (text) => shownByRanges(text, []));
    expect(wrong.length).toBeGreaterThan(lines / 3);
  });

  test("most of what Prism colours has the same types", () => {
    expect(sameShare(samples, language)).toBeGreaterThan(share);
  });
});

test.each(["vue", "svelte", "astro", "markdown", "mdx"])("most of %s has the types of its grammar", (language) => {
  const files = language === "markdown" ? installedIn(/\/README\.md$/, /^md$/) : [];
  expect(sameShare([ownSample(language), ...files], language)).toBeGreaterThan(0.8);
});
