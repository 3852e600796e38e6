// Each case has a library that has loaded nothing, so that what one case fetched cannot cover for another's gap.
import { readdirSync, readFileSync } from "node:fs";
import { allLanguages } from "@fenceline/grammars";
import { inspect } from "@fenceline/testing";
import fc from "fast-check";
import { createRenderer, renderCodeBlock } from "fenceline";
import { expect, test, vi } from "vitest";
import { LazyFile, noteMissing } from "../src/lazy/file.ts";
import { createLazyLibrary } from "../src/lazy/library.ts";
import { preload } from "../src/lazy/preload.ts";
import { allNames } from "../src/lazy/table.ts";
import { OPTION_CHECKS } from "../src/options/checks.ts";
import { mayBeSession } from "../src/parts/may-be-session.ts";
import { assemble, setUp } from "../src/renderer.ts";
import { REPLS } from "../src/sessions/repls.ts";

function fresh(config = undefined) {
  const library = createLazyLibrary();
  if (config) library.learnNames(allNames);
  const renderer = assemble(setUp(library, config));
  return { ...renderer, preload: (options) => preload(renderer, options, expect.unreachable) };
}

function outcome(render, options) {
  const warnings = [];
  return { html: render({ ...options, onWarning: (warning) => warnings.push(warning) }), warnings };
}

async function expectSame(options, config = undefined) {
  const lazy = fresh(config);
  await lazy.preload(options);
  const whole = config ? createRenderer(config).renderCodeBlock : renderCodeBlock;
  expect(outcome(lazy.renderCodeBlock, options)).toEqual(outcome(whole, options));
}

const folder = new URL("../../../fixtures/samples/", import.meta.url);
const samples = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), "utf8"));
const PIECES = [
  ...["$ ls -l\nout", "ana@web:~$ ls", "PS C:\\> dir", "C:\\> dir", "# id", "% make", ">>> 1 + 1\n2", "In [1]: a"],
  ...["> f(1)\n2", "irb(main):001> a", "iex> :a", "julia> 1", "scala> val a", "db=# select 1;", "mysql> select 1;"],
  ...[
    "# note",
    "// note",
    "-- note",
    "\x1b[31mred\x1b[0m",
    "a // [!code ++]",
    "b // [!code --]",
    "c // [!code word:c]",
  ],
  ...["// hide-next-line", "-let a = 1\n+let a = 2", "--- a/x.hs\n+++ b/x.hs\n@@ -1 +1 @@\n-main = 1\n+main = 2"],
  ...[
    "```haskell\nmain = 1\n```",
    "```py\n>>> a\n```",
    "```md\n~~~go\nfunc a()\n~~~\n```",
    "---\na: 1\n---",
    "\u202e\u{e0041}",
  ],
  '<style lang="less">a { b: @c }</style>',
];
const cut = fc.tuple(fc.constantFrom(...samples), fc.nat(400)).map(([text, start]) => text.substr(start, 120));
const code = fc.array(fc.oneof(fc.constantFrom(...PIECES), cut), { maxLength: 4 }).map((parts) => parts.join("\n"));
const language = fc.oneof(
  fc.constantFrom(...allLanguages.flatMap(({ id, aliases }) => [id, ...aliases])),
  fc.constantFrom(...REPLS.flatMap(({ within, names = [] }) => [...within, ...names])),
  fc.constantFrom(..."sh console ps1 bat md vue diff diff-ts diff-elm ansi text .rs haskel a.b TS".split(" ")),
);

/** A value that turns each option on. */
const VALUES = {
  ...{ lineNumberStart: 99, tabSize: 4, maxLines: 1, frame: "auto", buttons: ["wrap", "download"], directives: false },
  ...{
    outputLanguage: "elm",
    attributes: { lang: "en" },
    props: { a: 1 },
    meta: { twoslash: true },
    changedWords: false,
  },
  ...{
    annotations: [{ line: 1, message: "m" }],
    labels: [{ line: 1, text: "l" }],
    lineClasses: [{ lines: "1", class: "deleted" }],
  },
  ...{ marks: [{ text: "a" }, { pattern: /\w\W/ }], del: "1", ins: "2", limits: { nesting: 150 }, strict: false },
};
const NAMES = [...OPTION_CHECKS.keys()].filter((name) => !["code", "value", "language", "onWarning"].includes(name));
const valueFor = (name) => VALUES[name] ?? [true, "1", () => "x"].find(OPTION_CHECKS.get(name).accepts);
const optionsOf = (names) => Object.fromEntries(names.map((name) => [name, valueFor(name)]));

test("every option has a value here", () => {
  expect(NAMES.filter((name) => valueFor(name) === undefined)).toEqual([]);
});

test("after preload, the bytes and warnings are the default entry's", async () => {
  const names = fc.subarray(NAMES, { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(language, code, names, (language, code, names) =>
      expectSame({ language, code, ...optionsOf(names) }),
    ),
    { numRuns: Number(process.env.RUNS ?? 300) },
  );
});

test.each(NAMES)("so they are with %s alone, also as a default", async (name) => {
  for (const block of [{ language: "sh", code: "f (a) b\nf (a) c" }]) {
    await expectSame({ ...block, ...optionsOf([name]) });
    await expectSame(block, { defaults: optionsOf([name]) });
  }
});

test.each(REPLS.flatMap(({ within, names = [] }) => [...within, ...names]))(
  "and with each session in %s",
  async (language) => {
    for (const code of [...PIECES.slice(0, 15), "banner"]) await expectSame({ language, code: `\n${code}` });
  },
);

test.each([
  [{ aliases: { mine: "haskell" } }, "mine"],
  [{ grammars: "prism" }, "ts"],
  [{ languages: [allLanguages.find(({ id }) => id === "js-extras")] }, "js"],
  [{ languages: [{ id: "mine", requires: ["c"], grammar: (prism) => prism.languages.extend("c", {}) }] }, "mine"],
  [{ plugins: [{ name: "a", load: () => [{ language: "go" }, { language: "elm", rainbowBrackets: true }] }] }, "text"],
  [
    { plugins: [{ name: "a", finish: ({ lines, note }) => note([...lines][0], [{ code: "fn a", language: "rs" }]) }] },
    "text",
  ],
])("and with a config: %j", (config, language) => expectSame({ language, code: "if (a.b) return 1" }, config));

test("before preload the code is plain, with no warning, and nothing is fetched", async () => {
  const lazy = fresh();
  for (const language of ["ts", "haskell", "haskel"]) {
    const options = { language, code: "let a = 1\nb", lineNumbers: true, title: "t", strict: true };
    lazy.renderCodeBlock(options);
    await new Promise((resolve) => setTimeout(resolve));
    const block = inspect(lazy.renderCodeBlock(options));
    expect(block.text).toBe(options.code);
    expect(block.line(1)).toMatchObject({ tokens: [], properties: { dataLine: "1" } });
  }
});

test("without code, preload fetches the language", async () => {
  const lazy = fresh();
  await lazy.preload({ language: "rust" });
  expect(inspect(lazy.renderCodeBlock({ language: "rs", code: "fn" })).line(1).tokens).toEqual([["keyword", "fn"]]);
  await expect(lazy.preload({ tabSize: "4" })).rejects.toThrow('"tabSize" must be');
});

test("a block in a lexed language asks for its lexer and no more", () => {
  const { renderCodeBlock } = fresh();
  const options = {
    language: "ts",
    code: "// a > b\nconst f = () => 1",
    lineNumbers: true,
    title: "a",
    highlight: "1",
  };
  expect(noteMissing(() => renderCodeBlock(options)).missing).toHaveLength(1);
  expect(mayBeSession("bash", "sh", "#!/bin/sh\nnpm install")).toBe(false);
});

test("a file that fails gives one warning, and is tried again", async () => {
  const importer = vi.fn().mockRejectedValueOnce(new Error("offline")).mockRejectedValueOnce(new Error("offline"));
  const file = new LazyFile(importer.mockResolvedValue({}));
  const renderer = { renderCodeBlock: () => String(file.get()), defaults: {} };
  const onWarning = vi.fn();
  const attempt = () => preload(renderer, { onWarning }, expect.unreachable);
  expect([await attempt(), await attempt(), await attempt()]).toEqual([false, false, true]);
  expect(onWarning.mock.calls).toEqual([[{ code: "load-failed", message: expect.stringContaining("offline") }]]);
});
