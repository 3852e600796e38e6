// Runs the samples of the README and the manual against the packed tarball. Those with a title
// belong to a recipe and are tested with it; those with a class are pictures of a theme.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect, usePages } from "@fenceline/testing";
import { renderCodeBlock } from "fenceline";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createProject } from "../src/project.ts";
import { ROOT } from "../src/run.ts";

const PACKAGES =
  "unified@11 remark-parse@11 remark-rehype@11 rehype-stringify@10 rehype-sanitize@6 marked@18 highlight.js@11 react@19 react-dom@19 esbuild@0.28 prismjs@1 @shikijs/langs@4 @shikijs/engine-javascript@4";

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const samples = pages.flatMap((page) =>
  [...readFileSync(join(ROOT, page), "utf8").matchAll(/^(`{3,})(.*)\n([\s\S]*?)^\1$/gm)]
    .filter(([, , info, code]) => /^[jt]sx?$/.test(info) && /^import /m.test(code))
    .map(([, , info, code], index) => ({ name: `${page.replace(/^docs\/|\.md$/g, "")}-${index + 1}`, info, code })),
);
const isForBrowser = ({ code }) => /"fenceline\/(?:client|editor|.*\.css)/.test(code);

let project;
beforeAll(async () => {
  project = await createProject({ packages: PACKAGES.split(" ") });
  for (const { name, info, code } of samples) project.write(`samples/${name}.${info}`, code);
  const files = (list) => list.map(({ name, info }) => `samples/${name}.${info}`);
  const esbuild = (...args) =>
    project.run(["node_modules/.bin/esbuild", "--jsx=automatic", "--format=esm", "--outdir=out", ...args]);
  await esbuild(...files(samples.filter((sample) => !isForBrowser(sample))));
  await esbuild("--bundle", "--splitting", ...files(samples.filter(isForBrowser)));
});
afterAll(() => project?.remove());
const open = usePages("chrome", () => join(project.folder, "out"));

async function evaluate(source) {
  project.write("out/check.js", source);
  return (await project.run(["node", "out/check.js"])).stdout;
}

test.each(samples.filter((sample) => !isForBrowser(sample)))("$name runs in Node with no warning", async ({ name }) => {
  expect((await project.run(["node", `out/${name}.js`])).stderr).toBe("");
});

test.each(samples.filter(isForBrowser))("$name runs in a browser", async ({ name }) => {
  const block = renderCodeBlock({ language: "js", code: "let a", props: { editable: true } });
  // One sample talks to the reader's own server.
  const script = `window.WebSocket = class extends EventTarget { send() {} }; window.done = import("/${name}.js").then(() => "ran");`;
  expect(await (await open(block, { script, styled: false })).evaluate("done")).toBe("ran");
});

test("the example plugin marks its word in comments only", async () => {
  const html = await evaluate(`import { renderer } from "./plugins-1.js";
    console.log(renderer.renderCodeBlock({ ...renderer.parseFence("js todo=FIXME"), code: "FIXME()\\nf() // TODO FIXME" }));`);
  expect([inspect(html).texts("mark"), inspect(html).linesWith("has-todo")]).toEqual([["FIXME"], [2]]);
});

test("the schema for rehype-sanitize keeps all of our markup, and nothing dangerous", async () => {
  const markdown = [
    '~~~js title=T caption=C group=g showLineNumbers=999 wrap guideIndents tabSize=4 showInvisibles rainbowBrackets rtl ins={"L":1} error={"E":2} collapse={3} focus={1} "a" del="b" describe={"c":"D"} link={"d":"/d"}',
    "a(b)\n  c\nd\n~~~",
    "~~~bash prompt title=T\na \\\nb \u202e\n~~~",
    "~~~diff-js\n-a = 1\n+a = 2\n~~~",
    "~~~ansi\n\x1b[31ma\n~~~",
    "~~~sh [a] group=h controls copyCommands\n$ a\n~~~\n~~~sh [b] group=h controls\nb\n~~~",
    "~~~js controls hovers\nlet a\n~~~",
    "`a{:js}` [link](javascript:x)",
  ].join("\n");
  const [plain, clean] = JSON.parse(
    await evaluate(`import { unified } from "unified"; import parse from "remark-parse"; import toHast from "remark-rehype";
      import stringify from "rehype-stringify"; import sanitize from "rehype-sanitize"; import fenceline from "fenceline/rehype";
      import { schema } from "./security-1.js";
      const hovers = { name: "hovers", markLines({ options, lines, describe, note }) {
        if (!options.meta?.hovers) return;
        const [line] = lines;
        describe(line, 4, 5, [{ code: "let a: 1" }, "Words"]);
        note(line, [{ code: "let a: 1" }, { code: "a" }], { column: 4, type: "error" });
      } };
      const run = (more) => String(unified().use(parse).use(toHast).use(fenceline, { inline: true, plugins: [hovers] }).use(more).use(stringify).processSync(${JSON.stringify(markdown)}));
      console.log(JSON.stringify([run([]), run([[sanitize, schema]])]));`),
  );
  expect(plain).toContain(' href="javascript:x"');
  expect(clean).toBe(plain.replace(' href="javascript:x"', ""));
});
