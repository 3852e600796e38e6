// The lexers of C's family and SQL, judged by parsers and compared with Prism.
import { describe, expect, test } from "vitest";
import { compareWithPrism } from "../src/differences.ts";
import cLike from "../src/oracles/c-like.ts";
import sql from "../src/oracles/sql.ts";
import { samplesAt, testAgainstParser } from "./judged.ts";

describe.each(["go", "rust", "java", "kotlin", "c", "cpp", "csharp", "swift", "php", "sql"])("%s", (language) => {
  const samples = samplesAt(`programs/${language}.txt`);
  testAgainstParser(language === "sql" ? sql : cLike, language, samples);

  test("most of what Prism colours has the same types", () => {
    const { same, coloured } = compareWithPrism(samples, language);
    expect(same / coloured).toBeGreaterThan(0.9);
  });
});
