import { readFileSync } from "node:fs";
import { tokenRanges } from "fenceline";
import { expect, test } from "vitest";
import { judge, labelSamples } from "../src/judge.ts";
import { shownByRanges } from "../src/shown.ts";

export const samplesAt = (path) => [{ path, text: readFileSync(new URL(path, import.meta.url), "utf8") }];

/** Tests that a parser agrees with a lexer on one sample, and that it would notice if it did not. */
export function testAgainstParser(oracle, language, samples) {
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
}
