import { readFileSync } from "node:fs";
import { INSTALLED, listFiles, shuffled } from "@fenceline/truth/corpus";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compare, fencesIn } from "../src/compare.ts";
import { expressiveCode } from "../src/expressive-code.ts";
import { gatsby } from "../src/gatsby.ts";

const readmes = shuffled(
  listFiles([INSTALLED]).filter((path) => path.endsWith("/README.md")),
  1,
).slice(0, 25);
const real = readmes.flatMap((path) => fencesIn(readFileSync(path, "utf8"), path).slice(0, 8));

/** Fences made of one language, some options and some lines. */
function madeOf(languages, options, lines) {
  const fence = fc.tuple(
    fc.constantFrom(...languages),
    fc.subarray(options, { maxLength: Math.min(3, options.length) }),
    fc.array(fc.constantFrom(...lines), { maxLength: 6 }),
  );
  return fc.sample(fence, 300).map(([language, chosen, code]) => ({
    place: "made",
    info: [language, ...chosen].join(" "),
    code: `${[...code, "last"].join("\n")}\n`,
  }));
}

async function expectTheSame(peer, fences) {
  const { differences, refused } = await compare(peer, fences);
  expect(differences.slice(0, 3)).toEqual([]);
  expect(fences.length - refused).toBeGreaterThan(300);
}

test("the expressive-code preset means what Expressive Code does", async () => {
  const made = madeOf(
    ["js", "astro", "sh", "diff", 'diff lang="js"', "yaml", "python"],
    [
      'title="a.sh"',
      "{1,3}",
      "ins={2}",
      'del={"A":1-2}',
      '"a b"',
      'ins="b c"',
      "del=/b/",
      "/(a) (b)/",
      "/^a/",
      'frame="none"',
      'frame="terminal"',
      "b.js",
      "[c]",
    ],
    [
      "",
      "  a b c ",
      "a b",
      "+ a",
      "-b",
      "--c",
      "---",
      "// src/a.js",
      "# Example: b.yml",
      "<!-- c.html -->",
      "# note",
      "#!/bin/sh",
      "$ ls",
    ],
  );
  await expectTheSame(expressiveCode(), [...real, ...made]);
});

test("the gatsby preset means what gatsby-remark-prismjs does", async () => {
  const made = madeOf(
    ["js", "js:title=a.js", "js{1,3}", "bash", "graphql", "text", "mdx"],
    [],
    [
      "",
      "a\u00a0b",
      "a // highlight-line",
      "b // hide-line",
      "// highlight-next-line",
      "// highlight-range{1,3}",
      "// highlight-start\na\n// highlight-end",
      "# hide-start",
      "# hide-end",
    ],
  );
  await expectTheSame(gatsby(), [...real, ...made]);
});
