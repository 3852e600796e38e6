// The lexers of scripts, styles and configuration, judged by parsers and compared with Prism.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { tokenRanges } from "fenceline";
import { describe, expect, test } from "vitest";
import { INSTALLED, listFiles, readFences, readSamples, shuffled } from "../src/corpus.ts";
import { compareWithPrism } from "../src/differences.ts";
import { judge, labelSamples } from "../src/judge.ts";
import docker from "../src/oracles/docker.ts";
import hcl from "../src/oracles/hcl.ts";
import json from "../src/oracles/json.ts";
import postcss from "../src/oracles/postcss.ts";
import python from "../src/oracles/python.ts";
import shell from "../src/oracles/shell.ts";
import toml from "../src/oracles/toml.ts";
import yaml from "../src/oracles/yaml.ts";
import { shownByRanges } from "../src/shown.ts";

const paths = shuffled(listFiles([INSTALLED]), Number(process.env.SEED ?? 1));
const fences = readFences(paths.filter((path) => path.endsWith("/README.md")).slice(0, 250));

/** A lexer's own sample, without the part that its parser does not take: a template, or syntax newer than it. */
function ownSample(language, unparsed) {
  const path = fileURLToPath(new URL(`../../../lexers/test/samples/${language}.txt`, import.meta.url));
  return { path, text: readFileSync(path, "utf8").replace(unparsed ?? "", "") };
}

describe.each([
  { language: "bash", oracle: shell, fence: /^(?:ba)?sh$/, unparsed: /; \(\(cd a.*/, sameShare: 0.5 },
  { language: "yaml", oracle: yaml, fence: /^ya?ml$/, unparsed: /, \$\{\{.*\}\}|\{\{- \/\*[\s\S]*/g, sameShare: 0.9 },
  { language: "python", oracle: python, fence: /^python$/, unparsed: / {4}print\(f[\s\S]*?rf.*\n/, sameShare: 0.9 },
  { language: "json", oracle: json, fence: /^json$/, unparsed: /^ {2}(?:bare|\.\.\.).*/gm, sameShare: 0.9 },
  { language: "css", oracle: postcss, fence: /^css$/, sameShare: 0.7 },
  { language: "scss", oracle: postcss, fence: /^scss$/, sameShare: 0.7 },
  { language: "toml", oracle: toml, fence: /^toml$/, sameShare: 0.9 },
  { language: "docker", oracle: docker, fence: /^dockerfile$/, sameShare: 0.6 },
  { language: "hcl", oracle: hcl, fence: /^hcl$/, unparsed: /provider::aws::/, sameShare: 0.6 },
])("$language", ({ language, oracle, fence, unparsed, sameShare }) => {
  const own = ownSample(language, unparsed);
  const files = paths.filter((path) => oracle.files[language].test(path));
  const installed = [...readSamples(files, 20), ...fences.filter((one) => fence.test(one.language)).slice(0, 60)];

  test("no line is wrong by its parser", async () => {
    const labelled = await labelSamples(oracle, language, [own, ...installed]);
    expect(labelled[0]?.path).toBe(own.path);
    expect(judge(labelled, (text) => shownByRanges(text, tokenRanges(text, language))).wrong).toEqual([]);
  });

  test("its parser finds fault with text that is left plain", async () => {
    const { lines, wrong } = judge(await labelSamples(oracle, language, [own]), (text) => shownByRanges(text, []));
    expect(wrong.length).toBeGreaterThan(lines / 3);
  });

  test("most of what Prism colours has the same types", () => {
    const { same, coloured } = compareWithPrism([own, ...installed], language);
    expect(same / coloured).toBeGreaterThan(sameShare);
  });
});
