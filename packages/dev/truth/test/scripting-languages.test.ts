// The lexers of Ruby, Elixir and their like, judged by parsers on their samples.
import { readFileSync } from "node:fs";
import { tokenRanges } from "fenceline";
import { describe, expect, test } from "vitest";
import { judge, labelSamples } from "../src/judge.ts";
import percentTags from "../src/oracles/percent-tags.ts";
import scripting from "../src/oracles/scripting.ts";
import { shownByRanges } from "../src/shown.ts";

const judged = [scripting, percentTags].flatMap((oracle) =>
  Object.keys(oracle.files).map((language) => ({ language, oracle })),
);
/** What is valid, but newer than a parser or beyond it. */
const UNPARSED = { powershell: /'\^a' \{ break \} /, graphql: /\\"(?:"")?/g };

describe.each(judged)("$language", ({ language, oracle }) => {
  const sample = readFileSync(new URL(`../../../lexers/test/samples/${language}.txt`, import.meta.url), "utf8");
  const samples = [{ path: language, text: sample.replace(UNPARSED[language] ?? "", "") }];

  test("no line is wrong by its parser", async () => {
    const labelled = await labelSamples(oracle, language, samples);
    expect(labelled).toHaveLength(1);
    expect(judge(labelled, (text) => shownByRanges(text, tokenRanges(text, language))).wrong).toEqual([]);
  });

  test("its parser finds fault with text that is left plain", async () => {
    const { lines, wrong } = judge(await labelSamples(oracle, language, samples), (text) => shownByRanges(text, []));
    expect(wrong.length).toBeGreaterThan(lines / 3);
  });
});
