// The lexers of C's family and SQL, judged by parsers and compared with Prism.
import { readFileSync } from "node:fs";
import { tokenRanges } from "fenceline";
import { describe, expect, test } from "vitest";
import { compareWithPrism } from "../src/differences.ts";
import { judge, labelSamples } from "../src/judge.ts";
import cLike from "../src/oracles/c-like.ts";
import sql from "../src/oracles/sql.ts";
import { shownByRanges } from "../src/shown.ts";

describe.each(["go", "rust", "java", "kotlin", "c", "cpp", "csharp", "swift", "php", "sql"])("%s", (language) => {
  const path = `programs/${language}.txt`;
  const samples = [{ path, text: readFileSync(new URL(path, import.meta.url), "utf8") }];
  const judgeBy = async (rangesOf) => {
    const labelled = await labelSamples(language === "sql" ? sql : cLike, language, samples);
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

  test("most of what Prism colours has the same types", () => {
    const { same, coloured } = compareWithPrism(samples, language);
    expect(same / coloured).toBeGreaterThan(0.9);
  });
});
