// The samples of the lexers' property tests, judged by parsers.
import { readFileSync } from "node:fs";
import { tokenRanges } from "fenceline";
import { describe, expect, test } from "vitest";
import { judge, labelSamples } from "../src/judge.ts";
import oracle from "../src/oracles/c-relatives.ts";
import { shownByRanges } from "../src/shown.ts";

describe.each(Object.keys(oracle.files))("%s", (language) => {
  const path = `../../../lexers/test/samples/${language}.txt`;
  const samples = [{ path, text: readFileSync(new URL(path, import.meta.url), "utf8") }];
  const judgeBy = async (rangesOf) => {
    const labelled = await labelSamples(oracle, language, samples);
    expect(labelled).toHaveLength(1);
    return judge(labelled, (text) => shownByRanges(text, rangesOf(text)));
  };

  test("no line is wrong by its parser", async () => {
    expect((await judgeBy((text) => tokenRanges(text, language))).wrong).toEqual([]);
  });

  test("its parser finds fault with text that is left plain", async () => {
    const { lines, wrong } = await judgeBy(() => []);
    expect(wrong.length).toBeGreaterThan(lines / 3);
  });
});
