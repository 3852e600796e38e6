// The samples of the lexers' property tests, judged by parsers.
import { describe } from "vitest";
import oracle from "../src/oracles/c-relatives.ts";
import { samplesAt, testAgainstParser } from "./judged.ts";

describe.each(Object.keys(oracle.files))("%s", (language) => {
  testAgainstParser(oracle, language, samplesAt(`../../../lexers/test/samples/${language}.txt`));
});
