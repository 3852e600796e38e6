// Counts work instead of timing it. What the native engine does is measured by running each of its
// searches again on the machine, with no memory of failures, which then backtracks in the same way.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { allLanguages } from "@fenceline/grammars";
import { commonTexts, expand, textsAimedAt } from "@fenceline/grammars/slow-texts";
import { Machine, programFor } from "@fenceline/tokenizer";
import fc from "fast-check";
import { createRenderer } from "fenceline";
import { describe, expect, test, vi } from "vitest";

// The guard is for grammars. The lexers' own tests show that they are linear.
const { highlight, renderCodeBlock } = createRenderer({ grammars: "prism" });

const LENGTH = 50_000;
/** Natively, a step takes about a nanosecond. A quadratic search of this length takes 1,250,000,000. */
const MAX_NATIVE_STEPS = 60_000_000;

function nativeSteps(language, code) {
  const { exec } = RegExp.prototype;
  const searches = [];
  RegExp.prototype.exec = function (text) {
    const from = this.lastIndex;
    const match = exec.call(this, text);
    if (this.global && text.length > 200) searches.push([this, text, from, match?.index ?? text.length]);
    return match;
  };
  try {
    renderCodeBlock({ language, code, onWarning() {} });
  } catch (error) {
    if (!/limit "nesting"/.test(error.message)) throw error;
  } finally {
    RegExp.prototype.exec = exec;
  }
  let steps = 0;
  for (const [regex, text, from, to] of searches) {
    const program = programFor(regex);
    if (!program || steps > MAX_NATIVE_STEPS) continue;
    const machine = new Machine(program, false);
    machine.fuel = MAX_NATIVE_STEPS + 1;
    for (let index = from; index <= to && machine.fuel > 0; index++) machine.attempt(text, index);
    steps += MAX_NATIVE_STEPS + 1 - machine.fuel;
  }
  return steps;
}

function warningsFor(language, code) {
  const warnings = [];
  renderCodeBlock({ language, code, onWarning: ({ code }) => warnings.push(code) });
  return warnings;
}

test.each([
  ["javascript", "a"],
  ["css", "a "],
  ["html", "<a "],
  ["markdown", "[a "],
  ["markdown", "*a "],
  ["bash", "$( "],
])("%s, %j repeated: little native work, and nothing left plain", (language, unit) => {
  for (const text of commonTexts().filter((text) => text.unit === unit)) {
    expect(nativeSteps(language, expand(text, LENGTH))).toBeLessThan(MAX_NATIVE_STEPS);
  }
  expect(warningsFor(language, unit.repeat(LENGTH / unit.length))).toEqual([]);
});

test("nor is there much in any language, on any of the slow texts", () => {
  const pick = fc.noBias(fc.nat());
  fc.assert(
    fc.property(pick, pick, (first, second) => {
      const language = allLanguages[first % allLanguages.length];
      const texts = second % 2 ? commonTexts() : [...textsAimedAt(language), commonTexts()[0]];
      const text = texts[(second >> 1) % texts.length];
      expect(nativeSteps(language.id, expand(text, LENGTH)), JSON.stringify([language.id, text])).toBeLessThan(
        MAX_NATIVE_STEPS,
      );
    }),
    { numRuns: process.env.THOROUGH ? 40 : 20, endOnFailure: true },
  );
});

test.each([
  ["bash", { opener: '"`', unit: '`"', ending: "" }],
  ["css", { opener: "", unit: "@a\n", ending: ";" }],
])("%s: work that multiplies outside the regexes is cut short", (language, text) => {
  const code = expand(text, LENGTH);
  expect(warningsFor(language, code)).toEqual(["too-slow"]);
  expect(renderCodeBlock({ language, code, onWarning() {} }).length).toBeLessThan(400 * LENGTH);
});

describe("ordinary code is never left plain", () => {
  const require = createRequire(import.meta.url);
  const installed = (path) => readFileSync(new URL(`../node_modules/${path}`, import.meta.url), "utf8");
  const dataUrl = `data:image/png;base64,${Buffer.from(installed("prismjs/components.json").repeat(6)).toString("base64")}`;

  test.each([
    ["a minified bundle", "js", installed("marked/lib/marked.umd.js")],
    [
      "minified grammars, on one line",
      "js",
      Object.keys(require("prismjs/components.json").languages)
        .slice(1, 150)
        .map((id) => installed(`prismjs/components/prism-${id}.min.js`))
        .join(""),
    ],
    ["minified CSS", "css", installed("highlight.js/styles/github.min.css").repeat(200)],
    [
      "big JSON on one line",
      "json",
      JSON.stringify(Array(30).fill([require("prismjs/components.json"), "https://example.com/a"])),
    ],
    ["a data URL in JavaScript", "js", `const image = "${dataUrl}";\nshow(image);`],
    ["a data URL in CSS", "css", `a { background: url(${dataUrl}) }\nb { color: red }`],
    ["a data URL in HTML", "html", `<img src="${dataUrl}">\n<p>Hi</p>`],
    ["a data URL in Markdown", "md", `# Title\n\n![Logo](${dataUrl})\n\n*Hi*`],
    ["a data URL in YAML", "yaml", `logo: ${dataUrl}\nname: a`],
    ["a long README", "md", installed("highlight.js/CHANGES.md")],
  ])("%s", (_, language, code) => {
    expect(warningsFor(language, code)).toEqual([]);
    expect(highlight(code, language)).toContain('<span class="token');
    expect(createRenderer({ defaults: { strict: true } }).renderCodeBlock({ language, code })).toContain(
      '<span class="token',
    );
  });
});

test.each(["jsx", "xquery"])("%s: text within a tag is joined without moving the tokens after it", (language) => {
  const splice = vi.spyOn(Array.prototype, "splice");
  const html = highlight(`<a>${"(a ".repeat(5000)}`, language);
  const moves = splice.mock.calls.length;
  splice.mockRestore();
  expect([moves, html.match(/plain-text/g).length]).toEqual([0, 1]);
});

test("graphql: many mutations get their aliases, unless they are all open at once", () => {
  expect(highlight("mutation a($b: C) { d(e: $b) }\n".repeat(100), "graphql").match(/variable-input/g)).toHaveLength(
    200,
  );
  expect(highlight("mutation a($b) { d ".repeat(100), "graphql")).not.toContain("variable-input");
});
